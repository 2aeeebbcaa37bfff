// A planner's export is for every platform, so a change made on one must not spoil the keys of another.
import type { Chord, Keys, Sequence } from '../../keys/chord.js';
import { isObject } from '../../keys/json-file.js';
import type { Platform } from '../../keys/platform.js';
import { spell } from '../../keys/spell.js';
import { type Command, withoutKeys } from '../keymaps/format.js';
import type { Change, NewKeys } from './edit.js';

function keyFieldsOf(command: Command): Command {
  const others = withoutKeys(command);
  return Object.fromEntries(Object.entries(command).filter(([field]) => !(field in others)));
}

/** A change that has only keys is written as those alone. */
const asCommand = (change: Change): Command => (isObject(change) ? change : { keys: change as Keys | null });

function withMod({ modifiers, keys }: Chord, platform: Platform): Chord {
  const { [platform === 'mac' ? 'meta' : 'ctrl']: mod, ...others } = modifiers;
  return { modifiers: mod ? { ...others, mod } : modifiers, keys };
}

/** ⌘ always means `mod` to the other platforms. Ctrl does where the command had `mod` before. */
function forAllPlatforms(alternatives: Sequence[], command: Command, platform: Platform): Sequence[] {
  const meansMod = platform === 'mac' || /\bmod\+/.test(String(command.keys));
  return meansMod ? alternatives.map((steps) => steps.map((chord) => withMod(chord, platform))) : alternatives;
}

/** New keys go into the field that the platform reads, and the other fields stay. Undefined if nothing has changed. */
export function plannedChange(
  command: Command,
  { keys, isDefault, earlier }: NewKeys,
  platform: Platform,
): Change | undefined {
  const original = keyFieldsOf(command);
  const before = earlier === undefined ? original : keyFieldsOf(asCommand(earlier));
  const field = platform in before ? platform : 'keys';
  const written = field === 'keys' ? forAllPlatforms(keys, command, platform) : keys;
  const text = isDefault && field in original ? original[field] : spell(written) || null;
  const change = { ...before, [field]: text };
  return JSON.stringify(change) === JSON.stringify(original) ? undefined : change;
}
