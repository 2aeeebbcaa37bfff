import { chart } from '../chart.js';

export const rules = chart(`
  а a   б b   в v w   г g   д d   е e   ж zh   з z   и i   й j   к k   л l   м m   н n   о o   п p
  р r   с s   т t   у u   ф f   х h   ц c   ч ch   ш sh   щ sht   ъ y   ь x   ю yu ju   я ya ja q   ѝ i\`
`);
