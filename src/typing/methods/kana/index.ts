import type { FieldMethod, Outcome } from '../method.js';
import { toKatakana } from './katakana.js';
import { phoneLegend } from './legend.js';
import { ASCII_KEY, readKana } from './romaji.js';
import { spellKana } from './spelling.js';

/** Kana from romaji. The state is the letters that are not a syllable yet. */
function fromRomaji(script: string, isKatakana: (letters: string) => boolean): FieldMethod<string> {
  function convert(romaji: string, isComplete: boolean): Required<Outcome<string>> {
    const start = romaji && readKana(romaji.toLowerCase(), isComplete);
    if (!start) return { state: romaji, commit: '' };
    const [kana, length] = start;
    const letters = romaji.slice(0, length);
    const { state, commit } = convert(romaji.slice(length), isComplete);
    if (kana === letters.toLowerCase()) return { state, commit: letters + commit };
    return { state, commit: (isKatakana(letters) ? toKatakana(kana) : kana) + commit };
  }

  const finish = (romaji: string): string => convert(romaji, true).commit;

  return {
    pendingIn: 'field',
    script,
    initial: '',
    pending: (romaji) => romaji,
    finish,
    spell: spellKana,
    legend: phoneLegend,

    key(romaji, { key, text = '' }) {
      if (key === 'Backspace') return { state: romaji.slice(0, -1) };
      return ASCII_KEY.test(text) ? convert(romaji + text, false) : undefined;
    },
  };
}

/** Capitals give katakana here, for a word or two. */
export const hiragana = fromRomaji('hiragana', (letters) => letters === letters.toUpperCase());
export const katakana: FieldMethod<string> = { ...fromRomaji('katakana', () => true), label: 'カナ' };

export const create = (): FieldMethod[] => [hiragana, katakana];
