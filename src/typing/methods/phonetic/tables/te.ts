import { itrans } from '../itrans.js';

export const rules = itrans({ ka: 'క', region: 'south' });
