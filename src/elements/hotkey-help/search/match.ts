// Which commands a query finds, and in what order.
import type { Entry } from '../../../features/commands/contract.js';
import type { Settings } from '../../../input/settings.js';
import type { Sequence } from '../../../keys/chord.js';
import { HotkeyError } from '../../../keys/error.js';
import { displayText } from '../../../keys/format.js';
import type { KeyLegends } from '../../../keys/legends.js';
import { parse } from '../../../keys/parse.js';
import { identityOf } from '../../../keys/spell.js';
import { fold, wordsOf } from './fold.js';
import { retypings } from './wrong-layout.js';

/** An entry with its texts folded, which is done once and not at every key. */
export interface Searchable {
  entry: Entry;
  /** The words of its label, each after a space. */
  label: string;
  /** The same, and then those of its heading. */
  words: string;
  /** Those words with no spaces. */
  letters: string;
  initials: string;
  keysText: string;
}

/** How well a query fits, best first. */
const EXACT = 0;
const RECENT = 1;
const LABEL_START = 2;
const WORD_STARTS = 3;
const INITIALS = 4;
const KEYS = 5;
const HEADING = 6;
const INSIDE_WORDS = 7;
const SOME_INITIALS = 8;

type Ranker = (item: Searchable) => number | undefined;

const spaced = (words: string[]): string => ` ${words.join(' ')}`;
const unspaced = (text: string): string => fold(text).replace(/\s/g, '');

export function searchable(entry: Entry, settings: Settings, legends?: KeyLegends): Searchable {
  // A command with no label goes by its id, which may be `saveAll`.
  const label = wordsOf(entry.label.replace(/([a-z])([A-Z])/g, '$1 $2'));
  const words = label.concat(wordsOf(entry.group));
  return {
    entry,
    label: spaced(label),
    words: spaced(words),
    letters: words.join(''),
    initials: label.map((word) => word[0]).join(''),
    keysText: unspaced(displayText(entry.keys, settings.platform, legends)),
  };
}

function hasInOrder(text: string, characters: string): boolean {
  let next = 0;
  for (const character of characters) {
    next = text.indexOf(character, next) + 1;
    if (!next) return false;
  }
  return true;
}

function byName(query: string): Ranker {
  const parts = wordsOf(query);
  const starts = parts.map((part) => ` ${part}`);
  const phrase = spaced(parts);
  const run = parts.join('');
  return ({ label, words, letters, initials }) => {
    if (!run) return undefined;
    const hasParts = parts.every((part) => letters.includes(part));
    if (hasParts && label.startsWith(phrase)) return label === phrase ? EXACT : LABEL_START;
    if (hasParts && starts.every((start) => label.includes(start))) return WORD_STARTS;
    if (initials.startsWith(run)) return INITIALS;
    if (hasParts) return starts.every((start) => words.includes(start)) ? HEADING : INSIDE_WORDS;
    return hasInOrder(initials, run) ? SOME_INITIALS : undefined;
  };
}

function keysIn(query: string, settings: Settings): Sequence[] {
  try {
    return parse(query, settings);
  } catch (error) {
    if (error instanceof HotkeyError) return [];
    throw error;
  }
}

/** People write a chord with spaces, which in a shortcut would part the steps of a sequence. */
const asChord = (query: string): string => query.trim().replace(/[\s+]+(?=.)/g, '+');

/** By keys in any spelling. A whole chord finds its own command, and not every one that has more keys. */
function byNameOrKeys(query: string, settings: Settings): Ranker {
  const spellings = [...new Set([query, asChord(query)])];
  const spelt = spellings.flatMap((spelling) => keysIn(spelling, settings));
  const isWholeChord = spelt.flat().some(({ keys, modifiers }) => keys.length && Object.keys(modifiers).length);
  const identity = (steps: Sequence): string => identityOf(steps, settings.platform);
  // The first key rules most out, and costs less than spelling them.
  const startsAsSpelt = (steps: Sequence): boolean =>
    spelt.some(
      (start) => start[0]!.keys[0] === steps[0]!.keys[0] && identity(start) === identity(steps.slice(0, start.length)),
    );
  const texts = spellings.map(unspaced);
  const rankByName = byName(query);
  return (item) => {
    const rank = rankByName(item);
    if (item.entry.keys.some(startsAsSpelt)) return Math.min(rank ?? KEYS, KEYS);
    if (rank !== undefined || isWholeChord) return rank;
    return texts.some((text) => item.keysText.includes(text)) ? INSIDE_WORDS : undefined;
  };
}

/** Entries of one rank keep their order. */
function ranked(items: Searchable[], rankOf: Ranker, recent: string[], worst: number): Entry[] {
  const byRank: Entry[][] = Array.from({ length: worst + 1 }, () => []);
  for (const item of items) {
    const rank = rankOf(item) ?? Infinity;
    const isPromoted = rank > EXACT && rank <= INITIALS && recent.includes(item.entry.command);
    byRank[isPromoted ? RECENT : rank]?.push(item.entry);
  }
  return ([] as Entry[]).concat(...byRank);
}

/** Where the keyboard lacks them, ö and ø are typed as `oe`, å as `aa`, and đ as `dj`. */
const withoutDigraphs = (query: string): string => query.replace(/([aou])e|(a)a|(d)j/gi, '$1$2$3');

/** The best first. */
const searchAsTyped = (items: Searchable[], query: string, settings: Settings, recent: string[] = []): Entry[] =>
  ranked(items, byNameOrKeys(query, settings), recent, SOME_INITIALS);

/** What was meant in another layout or spelling. It has to fit closely. */
function searchAsMeant(items: Searchable[], query: string, recent: string[]): Entry[] {
  // One look at all the text rules most layouts out.
  const allText = items.map(({ letters, initials }) => `${letters} ${initials}`).join(' ');
  const length = unspaced(query).length;
  const isLikely = (parts: string[]): boolean =>
    parts.join('').length * 2 > length && parts.every((part) => allText.includes(part));
  for (const meant of [withoutDigraphs(query), ...retypings(query)]) {
    const foundInstead = isLikely(wordsOf(meant)) ? ranked(items, byName(meant), recent, INSIDE_WORDS) : [];
    if (foundInstead.length) return foundInstead;
  }
  return [];
}

export interface Findings {
  found: Entry[];
  /** If nothing is found, how many commands of other modes and places fit. */
  countElsewhere?: number;
}

export interface SearchOptions {
  recent?: string[];
  /** Those of every mode and place. It is called only if nothing fits as typed. */
  allItems?: () => Searchable[];
}

/** Another layout is tried only if nothing fits as it was typed, in any mode. */
export function search(
  items: Searchable[],
  query: string,
  settings: Settings,
  { recent = [], allItems }: SearchOptions = {},
): Findings {
  const asTyped = searchAsTyped(items, query, settings, recent);
  if (asTyped.length) return { found: asTyped };
  const all = allItems?.() ?? [];
  const countElsewhere = searchAsTyped(all, query, settings).length;
  if (countElsewhere) return { found: [], countElsewhere };
  const found = searchAsMeant(items, query, recent);
  return found.length ? { found } : { found, countElsewhere: searchAsMeant(all, query, []).length };
}
