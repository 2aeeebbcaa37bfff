import type { Keys } from '../../keys/chord.js';
import { messageOf, refuse, within } from '../../keys/error.js';
import { isJsonSource, isObject, readJson } from '../../keys/json-file.js';
import { type ParseOptions, parse } from '../../keys/parse.js';
import { spell } from '../../keys/spell.js';
import { warnOfSplitChord } from '../../keys/split-chord.js';
import { type FieldReader, type Fields, foldName, readFields, readFlag, readObject, readText } from './fields.js';
import type { ModeNames } from '../../engine/mode-names.js';

/** For each field that holds keys, `null` means none. */
export interface Command {
  keys?: Keys | null;
  mac?: Keys | null;
  windows?: Keys | null;
  linux?: Keys | null;
  label?: string;
  group?: string;
  mode?: ModeNames;
  /** Visitors can't change its keys. */
  locked?: boolean;
}

export interface KeymapJson {
  version: number;
  commands: Record<string, Command | Keys | null>;
  /** Keys that visitors can't give to a command. */
  blocked?: Keys | null;
  /** `false` turns off every shortcut that starts with a plain character. */
  singleKeys?: boolean;
}

/** A keymap that has been checked, with its keys in their canonical spelling. */
export interface KeymapData extends Pick<KeymapJson, 'blocked' | 'singleKeys'> {
  commands: Map<string, Command>;
}

/** Hears of what is legal, but unlikely to be what the author meant. */
export type Warn = (message: string) => void;

const VERSION = 1;
const MAX_COMMANDS = 10_000;
const REFUSAL = 'The keymap is refused';

const KEY_FIELDS = ['keys', 'mac', 'windows', 'linux'];
/** What the keymaps of other programs call those fields. */
const SYNONYMS = new Map([
  ['osx', 'mac'],
  ['macos', 'mac'],
  ['win', 'windows'],
  ['other', 'keys'],
]);

export const emptyKeymap = (): KeymapData => ({ commands: new Map() });

export const withoutKeys = (command: Command): Command =>
  Object.fromEntries(Object.entries(command).filter(([field]) => !KEY_FIELDS.includes(field)));

export function checkCommandCount(count: number): void {
  if (count > MAX_COMMANDS) refuse("A keymap can't have more than 10,000 commands.");
}

function usesAlias(text: string, { aliases }: ParseOptions): boolean {
  const names = ['leader', ...Object.keys(aliases ?? {})];
  return names.some((name) => text.toLowerCase().includes(name.toLowerCase()));
}

function readsAs(text: string, canonical: string, options: ParseOptions): boolean {
  try {
    return spell(parse(text, options)) === canonical;
  } catch {
    return false;
  }
}

/** Keys in their canonical spelling, unless they use an alias, which has to go on following its definition. */
export function readKeys(value: unknown, options: ParseOptions): Keys | null {
  if (value === null) return null;
  const keys = value as Keys;
  const alternatives = parse(keys, options);
  warnOfSplitChord(keys);
  const canonical = spell(alternatives);
  if (!canonical) return null;
  const written = [keys].flat();
  const joined = written.join(', ');
  const text = usesAlias(joined, options) ? joined : canonical;
  // Spelt out and joined, they may be longer than a shortcut can be. Then they stay as they were written.
  return readsAs(text, canonical, options) ? text : written;
}

/** A synonym that can't be taken as keys is kept as the author's own field, which version 1 has always let it be. */
function resolveSynonyms(fields: Fields, readKeyField: FieldReader, warn: Warn): Fields {
  const resolved = { ...fields };
  for (const [written, value] of Object.entries(fields)) {
    const name = SYNONYMS.get(foldName(written));
    if (!name) continue;
    try {
      if (name in resolved) refuse(`"${name}" is there already.`);
      resolved[name] = readKeyField(value);
      delete resolved[written];
    } catch (error) {
      warn(`"${written}" is ignored: ${messageOf(error)}`);
    }
  }
  return resolved;
}

function readCommand(value: unknown, options: ParseOptions, warn: Warn): Command {
  if (!isObject(value)) return { keys: readKeys(value, options) };
  const keys: FieldReader = (field) => readKeys(field, options);
  const mode: FieldReader = (field) => (Array.isArray(field) ? field.map(readText) : readText(field));
  const readers = {
    keys,
    mac: keys,
    windows: keys,
    linux: keys,
    label: readText,
    group: readText,
    mode,
    locked: readFlag,
  };
  const command = resolveSynonyms(readFields(value, readers), keys, warn);

  const names = Object.keys(command);
  const isAllUnknown = names.length > 0 && !names.some((name) => Object.hasOwn(readers, name));
  if (isAllUnknown) warn(`none of its fields is known ("${names.join('", "')}"). Its shortcut goes in "keys".`);
  return command;
}

function readWhole(json: unknown, options: ParseOptions, warn: Warn): KeymapData {
  const blocked: FieldReader = (field) => readKeys(field, options);
  const fields = readFields(json, { version: Number, commands: readObject, blocked, singleKeys: readFlag });
  const { version = VERSION, commands: written, ...rest } = fields;
  if (version !== VERSION) refuse(`Its version is ${String(version)}, and this release reads version ${VERSION}.`);
  if (!written) refuse('It has no "commands".');

  const entries = Object.entries(written);
  checkCommandCount(entries.length);
  const commands = new Map<string, Command>();
  for (const [id, value] of entries) {
    const where = `command "${id}"`;
    const warnOfCommand: Warn = (message) => warn(`In the keymap's ${where}, ${message}`);
    const command = within(where, () => readCommand(value, options, warnOfCommand));
    commands.set(id, command);
  }
  return { ...rest, commands };
}

/** Checks a keymap whole. Throws a `HotkeyError` that names the command or line, and the cause. */
export function readKeymap(source: unknown, options: ParseOptions, warn?: Warn): KeymapData {
  const warnings: string[] = [];
  const keymap = within(REFUSAL, () => {
    const json = isJsonSource(source) ? readJson(source) : source;
    return readWhole(json, options, (message) => warnings.push(message));
  });
  for (const message of warnings) warn?.(message);
  return keymap;
}

function shortestForm(command: Command): KeymapJson['commands'][string] {
  const hasOnlyKeys = Object.keys(command).join() === 'keys';
  return hasOnlyKeys ? (command.keys ?? null) : { ...command };
}

export function writeKeymap({ commands, ...rest }: KeymapData): KeymapJson {
  const entries = [...commands].map(([id, command]) => [id, shortestForm(command)] as const);
  return { version: VERSION, ...rest, commands: Object.fromEntries(entries) };
}

/** A keymap as it is stored. Throws if a field of the author's own holds what JSON can't. */
export const textOf = (keymap: KeymapData): string => within(REFUSAL, () => JSON.stringify(writeKeymap(keymap)));
