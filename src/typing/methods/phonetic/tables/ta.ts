import { abugida } from '../abugida.js';
import { atStart, chart, digits } from '../chart.js';

// Tamil has one letter for k and g, and three for n, so ITRANS does not fit it.
export const rules = [
  ...abugida({
    consonants: [
      ...chart(`
        க k g   ங nG ~N   ச s ch c   ஞ nJ ~n   ட t d T   ண N   த th dh   ந w   ப p b   ம m
        ய y   ர r   ல l   வ v   ழ zh z   ள L   ற R   ன n   ஜ j   ஶ Sh   ஷ sh   ஸ S   ஹ h   க்ஷ x   ஃப f
        ங்க ng ngk   ஞ்ச nj nch   ந்த nth ndh   ன்ற ndr
      `),
      ...atStart(chart('ந n   ஞ nj gn')),
    ],
    vowels: chart('அ a   ஆ aa A   இ i   ஈ ii I   உ u   ஊ uu U   எ e   ஏ E ee   ஐ ai   ஒ o   ஓ O oo   ஔ au'),
    vowelSigns: chart('◌ா aa A   ◌ி i   ◌ீ ii I   ◌ு u   ◌ூ uu U   ◌ெ e   ◌ே E ee   ◌ை ai   ◌ொ o   ◌ோ O oo   ◌ௌ au'),
    virama: '்',
    endsInVirama: true,
  }),
  ...chart('ஃ q'),
  ...digits('௦', '`'),
];
