// The whole grammar, with every notation and the reasons for refusing a shortcut.
import type { Chord, Hold, Modifier, Sequence } from './chord.js';
import { refuse } from './error.js';
import { type Aliases, MODIFIERS_BY_WORD, keyFor } from './names.js';
import { inPlainNotation } from './notation.js';
import { keySuggestion } from './suggest-key.js';

const MAX_LENGTH = 2000;
const MAX_STEPS = 32;
/** As in Vim. */
const DEFAULT_LEADER = '\\';

const MODIFIER = /^(?:(left|right)-)?(?:([a-z]+)(\?)?(?![^\s+,-])|([⌃⌥⇧⌘])(\?(?=\+.))?)/i;
const WORD = /^([^\s+,]+|[+,])/;
/** What follows a glyph with no joiner between them: `⌘K`, `⌘+`, `⌘,`. */
const KEY_AFTER_GLYPH = /^([^\s+,-]|[+-](?=$|, )|,(?=$|,))/;
const JOINER_AFTER_MODIFIER = /^ ?[+-] ?/;
/** A plus that stands apart, with no key after it, is the plus key. */
const JOINER_AFTER_KEY = /^(\+| \+(?!$|,)) ?/;
/** A comma with a space before it is the comma key, unless a key comes hard after it. */
const SEPARATOR = /^(, ?| ,(?=[^\s+,]))/;
const SPACE = /^ /;

const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);

/** Reads one string. */
class ShortcutReader {
  readonly #text: string;
  readonly #aliases: Aliases;
  /** What is still to be read. */
  #rest = '';

  constructor(text: string, aliases: Aliases) {
    if (typeof text !== 'string') refuse(`A shortcut is a string, not ${text === null ? 'null' : typeof text}.`);
    if (text.length > MAX_LENGTH) refuse(`A shortcut may have at most ${MAX_LENGTH} characters.`);
    this.#text = text;
    this.#aliases = aliases;
  }

  read(): Sequence[] {
    const alternatives = this.#readAlternatives();
    if (alternatives.some(({ length }) => length > MAX_STEPS)) this.#refuse(`There are more than ${MAX_STEPS} steps`);
    return alternatives;
  }

  #readAlternatives(): Sequence[] {
    this.#rest = inPlainNotation(this.#text);
    const alternatives: Sequence[] = [];
    do {
      alternatives.push(this.#readSequence());
      this.#take(SEPARATOR);
    } while (this.#rest);
    return alternatives;
  }

  #readSequence(): Sequence {
    const steps = [this.#readChord()];
    while (this.#rest && !SEPARATOR.test(this.#rest)) {
      const space = this.#take(SPACE);
      if (!space) this.#refuse(`A space is missing before "${this.#rest}"`);
      steps.push(this.#readChord());
    }
    return steps;
  }

  #readChord(): Chord {
    const chord: Chord = { modifiers: {}, keys: [] };
    let goesOn: boolean;
    do {
      goesOn = this.#readPart(chord);
    } while (goesOn);
    return this.#finish(chord);
  }

  /** Reads one modifier or key into the chord, and says whether another part follows. */
  #readPart(chord: Chord): boolean {
    const [written = '', side, word, markAfterWord, glyph, markAfterGlyph] = MODIFIER.exec(this.#rest) ?? [];
    const modifier = MODIFIERS_BY_WORD.get(glyph ?? word?.toLowerCase() ?? '');
    if (!modifier) return this.#readKey(chord);

    const isOptional = (markAfterWord ?? markAfterGlyph) !== undefined;
    if (side && isOptional) this.#refuse(`"${written}" is both optional and on one side`);
    const hold = isOptional ? 'optional' : (side?.toLowerCase() ?? 'either');
    this.#addModifier(chord, modifier, hold as Hold);
    this.#rest = this.#rest.slice(written.length);

    if (glyph && KEY_AFTER_GLYPH.test(this.#rest)) return true;
    return this.#take(JOINER_AFTER_MODIFIER) !== '';
  }

  #readKey(chord: Chord): boolean {
    const word = this.#take(WORD);
    if (!word) this.#refuse('A key is missing');
    this.#addWord(chord, word);
    return this.#take(JOINER_AFTER_KEY) !== '';
  }

  /** Moves past what the pattern matches, and returns that. */
  #take(pattern: RegExp): string {
    const taken = pattern.exec(this.#rest)?.[0] ?? '';
    this.#rest = this.#rest.slice(taken.length);
    return taken;
  }

  #addWord(chord: Chord, word: string): void {
    const definition = this.#definitionOf(word.toLowerCase());
    if (definition !== undefined) return this.#addAlias(chord, word, definition);
    const key = keyFor(word);
    if (!key) this.#refuse(`Unknown key "${word}"`, keySuggestion(word, this.#text, Object.keys(this.#aliases)));
    this.#addKey(chord, key);
  }

  #definitionOf(name: string): string | undefined {
    const own = Object.keys(this.#aliases).findLast((alias) => alias.toLowerCase() === name);
    const definition = own === undefined ? undefined : this.#aliases[own];
    return definition ?? (name === 'leader' ? DEFAULT_LEADER : undefined);
  }

  #addAlias(chord: Chord, name: string, definition: string): void {
    const chords = readAny(definition).flat();
    if (chords.length > 1) this.#refuse(`The alias "${name}" is more than one chord`);
    const { modifiers, keys } = chords[0]!;
    for (const [modifier, hold] of Object.entries(modifiers)) this.#addModifier(chord, modifier as Modifier, hold);
    for (const key of keys) this.#addKey(chord, key);
  }

  #addModifier({ modifiers }: Chord, modifier: Modifier, hold: Hold): void {
    if (modifiers[modifier]) this.#refuse(`"${modifier}" is repeated`);
    modifiers[modifier] = hold;
  }

  #addKey({ keys }: Chord, key: string): void {
    if (keys.includes(key)) this.#refuse(`"${key}" is repeated`);
    keys.push(key);
  }

  /** Checks a chord, and sorts it, so that equal chords give equal JSON. */
  #finish(chord: Chord): Chord {
    const holds = Object.values(chord.modifiers);
    if (!chord.keys.length && holds.every((hold) => hold === 'optional')) this.#refuse('A key is missing');
    if (holds.length > 1) chord.modifiers = Object.fromEntries(Object.entries(chord.modifiers).sort(byName));
    chord.keys.sort();
    return chord;
  }

  #refuse(cause: string, hint = ''): never {
    refuse(`${cause} in the shortcut "${this.#text}".${hint}`);
  }
}

export const readAny = (text: string, aliases: Aliases = {}): Sequence[] => new ShortcutReader(text, aliases).read();
