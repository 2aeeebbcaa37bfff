import type { Chord, Hold, Keys, Sequence } from './chord.js';
import { refuse } from './error.js';
import { KEYS_BY_WORD, MODIFIERS_BY_WORD, keyFor } from './names.js';
import { suggestion } from './suggest.js';

export interface ParseOptions {
  /** Names of your own for a key or a chord, such as `{ leader: 'space', hyper: 'ctrl+alt+shift+meta' }`. */
  aliases?: Readonly<Record<string, string>>;
}

const MAX_LENGTH = 2000;
const MAX_STEPS = 32;
/** As in Vim. */
const DEFAULT_LEADER = '\\';

const VIM_KEY = /<((?:[acdms]-)+(?:\w+|\S)|[a-z]\w+)>(?=([^\s+,])?)/gi;
const VIM_MODIFIERS: Record<string, string> = { a: 'alt+', c: 'ctrl+', d: 'meta+', m: 'alt+', s: 'shift+' };

const MODIFIER = /^(?:(left|right)-)?(?:([a-z]+)(\?)?(?![^\s+,-])|([⌃⌥⇧⌘])(\?(?=\+.))?)/i;
const WORD = /^([^\s+,]+|[+,])/;
/** What follows a glyph with no joiner between them: `⌘K`, `⌘+`, `⌘,`. */
const KEY_AFTER_GLYPH = /^([^\s+,-]|[+-](?=$|, )|,(?=$|,))/;
const JOINER_AFTER_MODIFIER = /^ ?[+-] ?/;
/** A plus that stands apart, with no key after it, is the plus key. */
const JOINER_AFTER_KEY = /^(\+| \+(?!$|,)) ?/;
/** A comma with a space before it is the comma key, unless a key comes hard after it. */
const SEPARATOR = /^(, ?| ,(?=[^\s+,]))/;

/** `<C-k>` as `ctrl+k`, and `<leader>f` as `leader f`. */
const withoutVimNotation = (text: string): string =>
  text.replace(VIM_KEY, (_, inner: string, next?: string) => {
    const chord = inner.replace(/\b(\w)-(?=.)/g, (_, letter: string) => VIM_MODIFIERS[letter.toLowerCase()]!);
    return next ? `${chord} ` : chord;
  });

function parseText(text: string, aliases: ParseOptions['aliases'] = {}): Sequence[] {
  if (typeof text !== 'string') refuse(`A shortcut is a string, not ${text === null ? 'null' : typeof text}.`);
  if (text.length > MAX_LENGTH) refuse(`A shortcut may have at most ${MAX_LENGTH} characters.`);
  const fail = (cause: string, hint = ''): never => refuse(`${cause} in the shortcut "${text}".${hint}`);

  // Editors slip direction marks and zero-width spaces into right-to-left text.
  let rest = withoutVimNotation(text.replace(/[\s\u200b\u200e\u200f]+/g, ' ').trim()).normalize();

  const ownAliases = new Map(Object.entries(aliases).map(([name, keys]) => [name.toLowerCase(), keys]));

  function take(pattern: RegExp): string | undefined {
    const taken = pattern.exec(rest)?.[0];
    rest = rest.slice(taken?.length);
    return taken;
  }

  function meaningOf(word: string): Chord {
    const name = word.toLowerCase();
    const alias = ownAliases.get(name) ?? (name === 'leader' ? DEFAULT_LEADER : undefined);
    if (alias !== undefined) {
      const chords = parseText(alias).flat();
      return chords.length > 1 ? fail(`The alias "${word}" is more than one chord`) : chords[0]!;
    }
    const key = keyFor(word);
    if (key) return { modifiers: {}, keys: [key] };
    const known = [...MODIFIERS_BY_WORD.keys(), ...Object.keys(aliases), ...KEYS_BY_WORD.keys()];
    return fail(`Unknown key "${word}"`, suggestion(word.split(/\b-/)[0]!, known));
  }

  /** Reads one modifier or key, and says whether the chord goes on after it. */
  function readPart(): [part: Chord, goesOn: unknown] {
    const [written = '', side, word, optional, glyph, optionalGlyph] = MODIFIER.exec(rest) ?? [];
    const modifier = MODIFIERS_BY_WORD.get(glyph ?? word?.toLowerCase() ?? '');
    if (!modifier) return [meaningOf(take(WORD) ?? fail('A key is missing')), take(JOINER_AFTER_KEY)];
    if (side && (optional ?? optionalGlyph)) fail(`"${written}" is both optional and on one side`);
    rest = rest.slice(written.length);
    const hold = ((optional ?? optionalGlyph) ? 'optional' : (side?.toLowerCase() ?? 'either')) as Hold;
    const goesOn = (glyph && KEY_AFTER_GLYPH.test(rest)) || take(JOINER_AFTER_MODIFIER);
    return [{ modifiers: { [modifier]: hold }, keys: [] }, goesOn];
  }

  function readChord(): Chord {
    const parts: Chord[] = [];
    for (let goesOn: unknown = true; goesOn;) [parts[parts.length], goesOn] = readPart();
    const holds = parts.flatMap(({ modifiers }) => Object.entries(modifiers)).sort();
    const keys = parts.flatMap((part) => part.keys).sort();
    const repeated = [...holds.map(([name]) => name), ...keys].find((name, i, all) => name === all[i + 1]);
    if (repeated) fail(`"${repeated}" is repeated`);
    if (!keys.length && holds.every(([, hold]) => hold === 'optional')) fail('A key is missing');
    return { modifiers: Object.fromEntries(holds), keys };
  }

  const alternatives: Sequence[] = [];
  do {
    const steps = [readChord()];
    while (rest && !take(SEPARATOR)) steps.push(take(/^ /) ? readChord() : fail(`A space is missing before "${rest}"`));
    if (steps.length > MAX_STEPS) fail(`There are more than ${MAX_STEPS} steps`);
    alternatives.push(steps);
  } while (rest);
  return alternatives;
}

/** Reads a shortcut into plain data: its alternatives, each a list of chords. Throws a `HotkeyError` if it can't. */
export const parse = (keys: Keys, { aliases }: ParseOptions = {}): Sequence[] =>
  [keys].flat().flatMap((text) => parseText(text, aliases));
