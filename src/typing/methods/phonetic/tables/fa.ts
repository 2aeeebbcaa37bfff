import { after, chart, digits } from '../chart.js';

// One entry a line, since an editor would reorder those of a right-to-left script.
const letters = chart(`
  ا a
  آ A aa
  ب b
  پ p
  ت t
  ث C s'
  ج j
  چ ch c
  ح H
  خ kh x
  د d
  ذ z'
  ر r
  ز z
  ژ zh
  س s
  ش sh
  ص S
  ض D
  ط T
  ظ Z
  ع E
  غ gh
  ف f
  ق q
  ک k
  گ g
  ل l
  م m
  ن n
  و v w u o
  ه h e
  ی y i
  ء '
  أ a'
  ؤ v'
  ئ y'
`);
const signs = chart(`
  ◌َ ^a
  ◌ُ ^o
  ◌ِ ^e
  ◌ً ^A
  ◌ّ ^^
  ◌ٔ ^y
  ، ,
  ؛ ;
  ؟ ?
  « <<
  » >>
`);
/** The zero-width non-joiner, which stands between a word and its prefix or suffix. */
const halfSpace = { keys: '-', text: '\u200c', final: '-' };

export const rules = [...letters, ...after(letters, [halfSpace]), ...signs, ...digits('۰')];
