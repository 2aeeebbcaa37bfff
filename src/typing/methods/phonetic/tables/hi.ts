import { atStart, chart } from '../chart.js';
import { itrans } from '../itrans.js';

export const rules = [...itrans({ ka: 'क', region: 'north' }), ...atStart(chart('ॐ OM AUM'))];
