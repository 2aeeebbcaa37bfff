import { itrans } from '../itrans.js';

export const rules = itrans({ ka: 'ಕ', region: 'south' });
