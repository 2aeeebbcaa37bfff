import { chart } from '../chart.js';

export const rules = chart(`
  а a   б b   в v   г g   д d   ђ dj   е e   ж zh   з z   и i   ј j y   к k   л l   љ lj q   м m
  н n   њ nj w   о o   п p   р r   с s   т t   ћ c' cj   у u   ф f   х h   ц c   ч ch   џ dzh x   ш sh
`);
