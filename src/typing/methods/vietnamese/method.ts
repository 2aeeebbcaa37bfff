import { lookUp } from '../../../layouts/layout.js';
import type { FieldMethod, Spelling } from '../method.js';
import { type Marking, type Word, canTakeTone, inCaseOf, isSyllable, read, write } from './word.js';

/** Which keys give the marks. All are named in small letters. */
export interface Convention {
  /** A key whose tone is empty takes the tone off. */
  tones: Record<string, string>;
  marks: Record<string, (letters: string) => Marking | undefined>;
  /** The key that types ư where it has no vowel to mark. */
  loneHorn?: string;
  /** The keys for each letter that has a mark. */
  spellings: Record<string, string>;
}

export interface State extends Word {
  /** The last key was the convention's `loneHorn`, and typed ư. */
  readonly endsInLoneHorn?: boolean;
}

const EMPTY: State = { letters: '', tone: '' };
const LETTER = /^[a-z]$/i;

/** The word after a key that gives or undoes a mark. A key that undoes its mark also types itself. */
function afterMarkKey(convention: Convention, state: State, text: string): State | undefined {
  const { letters, tone } = state;
  const key = text.toLowerCase();

  const newTone = lookUp(convention.tones, key);
  if (newTone !== undefined && canTakeTone(letters)) {
    return newTone === tone ? { letters: letters + text, tone: '' } : { letters, tone: newTone };
  }

  const isLoneHorn = key === convention.loneHorn;
  if (isLoneHorn && state.endsInLoneHorn)
    return { letters: letters.slice(0, -1) + inCaseOf(letters.at(-1)!, key), tone };

  const marking = lookUp(convention.marks, key)?.(letters);
  if (marking) return { letters: marking.letters + (marking.isUndone ? text : ''), tone };

  const withHorn = letters + inCaseOf(text, 'ư');
  return isLoneHorn && isSyllable(withHorn) ? { letters: withHorn, tone, endsInLoneHorn: true } : undefined;
}

const withLetter = ({ letters, tone }: Word, letter: string): State => ({ letters: letters + letter, tone });

/** Spells a whole word, since any letter may change those before it. The tone comes last. */
function spellWord(convention: Convention, script: string, text: string): Spelling | undefined {
  const written = /^\p{sc=Latin}(\p{sc=Latin}|\p{M}|\d)*/u.exec(text)?.[0];
  if (!written) return undefined;
  const word = read(written);
  const type = (keys: string): State =>
    [...keys].reduce((state, key) => afterMarkKey(convention, state, key) ?? withLetter(state, key), EMPTY);

  let keys = '';
  for (const letter of word.letters) {
    const spelling = lookUp(convention.spellings, letter.toLowerCase());
    const wouldMark = !spelling && !type(keys + letter).letters.endsWith(type(keys).letters + letter);
    keys += spelling ? inCaseOf(letter, spelling) : letter.repeat(wouldMark ? 2 : 1);
  }
  if (word.tone) keys += Object.keys(convention.tones).find((key) => convention.tones[key] === word.tone)!;
  // Written anew, so that hòa has the keys of hoà.
  const isRight = /^\w+$/.test(keys) && write(type(keys)) === write(word);
  return isRight ? { text: written, keys, script } : undefined;
}

/** Vietnamese from Latin letters. The state is the word so far. */
export const vietnamese = (script: string, convention: Convention): FieldMethod<State> => ({
  pendingIn: 'field',
  script,
  label: 'VI',
  initial: EMPTY,
  pending: write,
  finish: write,
  spell: (text) => spellWord(convention, script, text),

  key(state, { key, text = '' }) {
    if (key === 'Backspace') return { state: read(write(state).slice(0, -1)) };
    const marked = afterMarkKey(convention, state, text);
    if (marked) return { state: marked };
    return LETTER.test(text) ? { state: withLetter(state, text) } : undefined;
  },
});
