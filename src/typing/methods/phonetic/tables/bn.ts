import { chart } from '../chart.js';
import { itrans } from '../itrans.js';

export const rules = itrans({
  ka: 'ক',
  region: 'north',
  usesOwnDigits: true,
  consonants: chart('ব v w   ফ f   ড় R'),
  signs: chart('ৎ t^   ৳ $'),
});
