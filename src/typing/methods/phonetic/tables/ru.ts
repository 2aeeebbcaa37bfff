import { after, atStart, chart } from '../chart.js';

const consonants = chart(`
  б b   в v   г g   д d   ж zh   з z   к k   л l   м m   н n   п p   р r   с s   т t   ф f
  х h x kh   ц c   ч ch   ш sh   щ shh w shch
`);
const vowels = chart("а a   е e   ё yo jo   и i   о o   у u   ы y   э je e'   ю yu ju   я ya ja q");

export const rules = [
  ...vowels,
  ...consonants,
  ...chart('й j'),
  // Ы follows only a consonant, so `moy` and `yesli` can mean one thing.
  ...after(vowels, chart('й y   е ye')),
  ...atStart(chart('е ye')),
  // Anywhere else, an apostrophe is a quotation mark.
  ...after(consonants, chart("ь '   ъ '' #")),
  ...chart('ь jx   ъ jxx'),
];
