import { atStart, chart } from '../chart.js';
import { itrans } from '../itrans.js';

export const rules = [
  ...itrans({
    ka: 'क',
    region: 'north',
    usesOwnDigits: true,
    consonants: chart('झ z   फ f'),
    vowels: chart('ॲ E e.c'),
  }),
  ...atStart(chart('ॐ OM AUM')),
];
