import { after, atStart, chart } from '../chart.js';

// One entry a line, since an editor would reorder those of a right-to-left script.
const letters = chart(`
  א a
  ב b
  ג g
  ד d
  ה h
  ו v w o u
  ז z
  ח x ch
  ט T
  י y i j
  כ/ך k kh
  ל l
  מ/ם m
  נ/ן n
  ס s
  ע e
  פ p
  פ/ף f
  צ/ץ c ts tz
  ק q
  ר r
  ש sh S
  ת t
`);
const withFinals = letters.filter(({ final }) => final);

export const rules = [
  ...letters,
  // A letter alone is a prefix or a number, and the break keeps an abbreviation's last letter as it is.
  ...atStart(withFinals.map(({ keys, text }) => ({ keys, text }))),
  ...after(withFinals, [{ keys: '_', text: '' }]),
  ...chart(`
    ך ^k
    ם ^m
    ן ^n
    ף ^f
    ץ ^c
    ׳ ^'
    ״ ^"
    ־ ^-
  `),
];
