import type { Keys } from '../keys/chord.js';
import { refuse, within } from '../keys/error.js';
import { isJsonSource, isObject, readJson } from '../keys/json-file.js';
import { type ParseOptions, parse } from '../keys/parse.js';
import { spell } from '../keys/spell.js';
import { suggestion } from '../keys/suggest.js';
import type { ModeNames } from './modes.js';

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

const VERSION = 1;
const MAX_COMMANDS = 10_000;

type Reader = (value: unknown) => unknown;

const must =
  (isRight: (value: unknown) => boolean, kind: string): Reader =>
  (value) =>
    isRight(value) ? value : refuse(`It must be ${kind}.`);
const text = /* @__PURE__ */ must((value) => typeof value === 'string', 'a string');
const flag = /* @__PURE__ */ must((value) => typeof value === 'boolean', 'true or false');
const object = /* @__PURE__ */ must(isObject, 'an object');

/** Field names are taken in any letter case. A near miss is a mistake; any other field is the author's own, and is kept. */
function readFields(source: unknown, readers: Record<string, Reader>): Record<string, unknown> {
  const known = Object.keys(readers);
  const given = Object.entries(object(source) as object).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([written, value]) => {
      const name = known.find((field) => field.toLowerCase() === written.trim().toLowerCase());
      if (name) return [name, within(`"${name}"`, () => readers[name]!(value))];
      const hint = suggestion(
        written,
        known.filter((field) => field[0] === written[0]?.toLowerCase()),
        1,
      );
      return hint ? refuse(`Unknown field "${written}".${hint}`) : [written, value];
    }),
  );
}

/** Keys in their canonical spelling, unless they use an alias, which has to go on following its definition. */
export function readKeys(keys: unknown, options: ParseOptions): string | null {
  if (keys === null) return null;
  const canonical = spell(parse(keys as Keys, options));
  const written = [keys as Keys].flat().join(', ');
  const usesAlias = Object.keys({ leader: '', ...options.aliases }).some((name) =>
    written.toLowerCase().includes(name.toLowerCase()),
  );
  return (usesAlias ? written : canonical) || null;
}

/** Checks a keymap whole. Throws a `HotkeyError` that names the command or line, and the cause. */
export function readKeymap(source: unknown, options: ParseOptions): KeymapData {
  const keys: Reader = (value) => readKeys(value, options);
  const mode: Reader = (value) => (Array.isArray(value) ? value.map(text) : text(value));
  const commandFields = { keys, mac: keys, windows: keys, linux: keys, label: text, group: text, mode, locked: flag };
  const readCommand = (value: unknown): Command =>
    isObject(value) ? readFields(value, commandFields) : { keys: readKeys(value, options) };

  return within('The keymap is refused', () => {
    const json = isJsonSource(source) ? readJson(source) : source;
    const {
      version = VERSION,
      commands,
      ...rest
    } = readFields(json, { version: Number, commands: object, blocked: keys, singleKeys: flag });
    if (version !== VERSION) refuse(`Its version is ${String(version)}, and this release reads version ${VERSION}.`);
    const entries = Object.entries(commands ?? refuse('It has no "commands".'));
    if (entries.length > MAX_COMMANDS) refuse('It has more than 10,000 commands.');
    return {
      ...rest,
      commands: new Map(entries.map(([id, value]) => [id, within(`command "${id}"`, () => readCommand(value))])),
    };
  });
}

export function writeKeymap({ commands, ...rest }: KeymapData): KeymapJson {
  const shortest = (command: Command): KeymapJson['commands'][string] =>
    Object.keys(command).join() === 'keys' ? (command.keys ?? null) : { ...command };
  return {
    version: VERSION,
    ...rest,
    commands: Object.fromEntries([...commands].map(([id, command]) => [id, shortest(command)])),
  };
}
