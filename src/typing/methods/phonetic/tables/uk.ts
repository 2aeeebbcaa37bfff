import { after, chart } from '../chart.js';

const consonants = chart(`
  б b   в v   г h g   ґ g' gg   д d   ж zh   з z   к k   л l   м m   н n   п p   р r   с s   т t   ф f
  х kh x   ц c   ч ch   ш sh   щ shch shh w
`);
const vowels = chart('а a   е e   є ye je   и y   і i   ї yi ji   о o   у u   ю yu ju   я ya ja q');

export const rules = [
  ...vowels,
  ...consonants,
  ...chart('й j'),
  // These never take a soft sign.
  ...after(chart('б b   в v   м m   п p   ф f'), chart("' '")),
  ...after(consonants, chart("ь '   ' ''")),
  ...chart('ь jx'),
];
