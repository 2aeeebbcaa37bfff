import { assemble, disassemble } from 'es-hangul';
import type { Composer } from '../composer.js';

const JAMO = /^[ㄱ-ㅣ]$/;

/** Two-set Korean. The last syllable stays open, since a vowel can still take its final consonant away. */
export const hangul: Composer = {
  add(pending, typed) {
    if (!JAMO.test(typed)) return [pending + typed, ''];
    const text = assemble([...disassemble(pending), typed]);
    return [text.slice(0, -1), text.slice(-1)];
  },
  removeLast(pending) {
    const jamo = [...disassemble(pending)].slice(0, -1);
    return jamo.length ? assemble(jamo) : '';
  },
};
