import type { Sequence } from '../../keys/chord.js';
import { HotkeyError } from '../../keys/error.js';
import { matchesStroke } from '../../keys/match.js';
import { parse } from '../../keys/parse.js';
import { identityOf } from '../../keys/spell.js';
import { readStroke } from '../../keys/stroke.js';
import { textFieldKeeps } from '../../page/controls.js';
import { hotkeys } from '../../page/shared.js';
import { type Entry, keysText } from '../shared/commands/catalogue.js';

/** Without case, accents or spaces, which people leave out when they search. */
const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}\s]/gu, '')
    .toLowerCase();

function keysIn(query: string): Sequence[] {
  try {
    return parse(query, hotkeys.settings);
  } catch (error) {
    if (error instanceof HotkeyError) return [];
    throw error;
  }
}

/** The entries whose name or group has the query in it, or whose keys it spells in any way. */
export function search(entries: Entry[], query: string): Entry[] {
  const text = plain(query);
  if (!text) return entries;
  const identity = (steps: Sequence): string => identityOf(steps, hotkeys.settings.platform);
  const spelt = keysIn(query);
  const isWholeChord = spelt.some((steps) =>
    steps.some(({ keys, modifiers }) => keys.length && Object.keys(modifiers).length),
  );
  return entries.filter(
    ({ label, group, keys }) =>
      [label, group, isWholeChord ? '' : keysText(keys)].some((field) => plain(field).includes(text)) ||
      keys.some((steps) => spelt.some((start) => identity(start) === identity(steps.slice(0, start.length)))),
  );
}

/** A listed chord that is pressed in the search field, as the query that finds it. */
export function queryForPress(entries: Entry[], event: KeyboardEvent): string | undefined {
  const { platform } = hotkeys.settings;
  const stroke = readStroke(event, platform);
  if (stroke.key === 'Escape' || stroke.modifierKey || textFieldKeeps(stroke, platform)) return undefined;
  const chord = entries
    .flatMap(({ keys }) => keys.map(([first]) => first!))
    .find((first) => matchesStroke(first, stroke, platform));
  return chord && keysText([[chord]]);
}
