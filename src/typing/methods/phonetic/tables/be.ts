import { after, chart } from '../chart.js';

const consonants = chart(`
  б b   в v   г h g   д d   ж zh   з z   к k   л l   м m   н n   п p   р r   с s   т t   ф f
  х kh x   ц c   ч ch   ш sh
`);
const vowels = chart("а a   е e   ё yo jo   і i   о o   у u   ы y   э je e'   ю yu ju   я ya ja q");

export const rules = [
  ...vowels,
  ...consonants,
  ...chart("й j   ў w u'"),
  // These never take a soft sign.
  ...after(chart('б b   в v   м m   п p   ф f'), chart("' '")),
  ...after(consonants, chart("ь '   ' ''")),
  ...chart('ь jx'),
];
