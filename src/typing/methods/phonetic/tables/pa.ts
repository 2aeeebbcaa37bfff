import { chart } from '../chart.js';
import { itrans } from '../itrans.js';

export const rules = itrans({
  ka: 'ਕ',
  region: 'north',
  consonants: chart('ੜ R .D   ੜ੍ਹ .Dh   ਕ੍ਸ਼ x'),
  signs: chart('◌ੰ M   ◌ੱ ^   ੳ .u   ੲ .i   ੴ OM'),
  // Only these are written under another consonant.
  joining: /^[ਰਹਵ]/,
});
