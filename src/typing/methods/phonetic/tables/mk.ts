import { chart } from '../chart.js';

export const rules = chart(`
  а a   б b   в v   г g   д d   ѓ gj   е e   ж zh   з z   ѕ dz y   и i   ј j   к k   л l   љ lj q   м m   н n
  њ nj w   о o   п p   р r   с s   т t   ќ kj   у u   ф f   х h   ц c   ч ch   џ dzh x   ш sh   ѐ e\`   ѝ i\`
`);
