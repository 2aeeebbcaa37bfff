import { chart } from '../chart.js';
import { itrans } from '../itrans.js';

export const rules = itrans({
  ka: 'ക',
  region: 'south',
  // After a word's last vowel, these are a chillu or the anusvara.
  consonants: chart('ണ/ൺ N   ന/ൻ n   ര/ർ r   ല/ൽ l   ള/ൾ L   മ/ം m'),
  vowelSigns: chart('◌ൗ au   ◌ൌ au~'),
  signs: chart('ൺ N~   ൻ n~   ർ r~   ൽ l~   ൾ L~   ൿ k~'),
});
