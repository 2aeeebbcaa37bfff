import { after, chart, digits } from '../chart.js';

// One entry a line, since an editor would reorder those of a right-to-left script.
const letters = chart(`
  ا a
  ب b p
  ت t
  ث th
  ج j
  ح H
  خ kh x
  د d
  ذ dh
  ر r
  ز z
  س s
  ش sh c ch
  ص S
  ض D
  ط T
  ظ Z
  ع E e
  غ gh g
  ف f v
  ق q
  ك k
  ل l
  م m
  ن n
  ه h
  و w u o
  ي y i
  ة t' h'
  ى Y
  ء '
  أ A
  إ I
  آ AA
  ؤ w'
  ئ y'
`);
/** The digits of chat spelling. They are letters beside a letter, and else digits. */
const chatLetters = chart(`
  ء 2
  ع 3
  خ 5
  ط 6
  ح 7
  ص 9
`);
const signs = chart(`
  ◌َ ^a
  ◌ُ ^u
  ◌ِ ^i
  ◌ً ^A
  ◌ٌ ^U
  ◌ٍ ^I
  ◌ْ ^o
  ◌ّ ^^
  ـ ^-
  ، ,
  ؛ ;
  ؟ ?
`);

export const rules = [
  ...letters,
  ...after(letters, chatLetters),
  ...chatLetters.map((rule) => ({ ...rule, final: rule.keys })),
  ...signs,
  ...digits('٠', '`'),
];
