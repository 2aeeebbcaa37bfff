import { atStart, chart } from '../chart.js';
import { itrans } from '../itrans.js';

export const rules = [
  ...itrans({ ka: 'ક', region: 'north', consonants: chart('ઝ z   ફ f') }),
  ...atStart(chart('ૐ OM AUM')),
];
