import { FINALS, INITIALS, VOWELS, characterOf, jamoOf } from './jamo.js';
import type { FieldMethod } from '../method.js';

const JAMO = /^[ㄱ-ㅣ]$/;

/** A pattern for the longest of these parts that fits. */
function anyOf(parts: string[]): string {
  const longestFirst = parts.filter(Boolean).sort((a, b) => b.length - a.length);
  return `(${longestFirst.join('|')})`;
}

/** A consonant before a vowel is no final: it starts the next syllable. */
const SYLLABLE = new RegExp(`${anyOf(INITIALS)}${anyOf(VOWELS)}(?:${anyOf(FINALS)}(?![ㅏ-ㅣ]))?`, 'g');
const VOWEL = new RegExp(anyOf(VOWELS), 'g');

/** A consonant that is part of no syllable stays as it is. */
function assemble(jamo: string): string {
  return jamo
    .replace(SYLLABLE, (_, initial: string, vowel: string, final?: string) => characterOf(initial, vowel, final ?? ''))
    .replace(VOWEL, (vowel) => characterOf('', vowel, ''));
}

/** Two-set Korean. The state is the last syllable, which stays open since a vowel can still take its final away. */
export const hangul: FieldMethod<string> = {
  pendingIn: 'field',
  script: 'hangul',
  initial: '',
  pending: (syllable) => syllable,
  finish: (syllable) => syllable,

  key(syllable, { key, text = '' }) {
    if (key === 'Backspace') return { state: assemble(jamoOf(syllable).slice(0, -1)) };
    if (!JAMO.test(text)) return undefined;
    const assembled = assemble(jamoOf(syllable) + jamoOf(text));
    return { state: assembled.slice(-1), commit: assembled.slice(0, -1) };
  },

  spell(text) {
    const first = text.charAt(0);
    const keys = jamoOf(first);
    return keys ? { text: first, keys, script: 'hangul' } : undefined;
  },
};

export const create = (): FieldMethod[] => [hangul];
