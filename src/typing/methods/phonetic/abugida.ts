import type { Rule } from '../../../layouts/rule.js';
import { after } from './chart.js';

/** An Indic script, whose consonants have the vowel a unless a sign says otherwise. */
export interface Abugida {
  consonants: Rule[];
  vowels: Rule[];
  /** What the vowels are after a consonant. */
  vowelSigns: Rule[];
  /** The sign that takes a consonant's vowel away. */
  virama: string;
  /** Whether a word's last consonant shows that it has no vowel, as in the south. */
  endsInVirama?: boolean;
  /** The consonants that join the one before them, if not all do. */
  joining?: RegExp;
}

const ZERO_WIDTH_JOINER = '\u200d';
const ZERO_WIDTH_NON_JOINER = '\u200c';

export function abugida({ consonants, vowels, vowelSigns, virama, endsInVirama, joining = /./ }: Abugida): Rule[] {
  const ending = (text: string): string | undefined => (endsInVirama ? text + virama : undefined);
  const alone = consonants.map((rule) => ({ ...rule, final: rule.final ?? ending(rule.text) }));
  const joined = consonants
    .filter((rule) => !rule.after && joining.test(rule.text))
    .map(({ keys, text }) => ({ keys, text: virama + text, final: ending(virama + text) }));
  return [
    ...vowels,
    ...alone,
    ...after(consonants, [
      { keys: 'a', text: '' },
      ...vowelSigns,
      ...joined,
      { keys: '_', text: virama },
      { keys: '.h', text: virama },
      { keys: '{}', text: virama + ZERO_WIDTH_JOINER },
      { keys: '{-}', text: virama + ZERO_WIDTH_NON_JOINER },
    ]),
  ];
}
