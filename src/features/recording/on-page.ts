// What is built on the hooks. Each works on the page's engine unless it is given another.
import type { Hotkeys } from '../scripting/hotkeys.js';
import { type Macro, playMacroOn, recordMacroOn } from './macro.js';
import { type RecordOptions, recordOn } from './record.js';
import { stickModifiersOn } from './sticky.js';
import { hotkeys } from '../scripting/page-hotkeys.js';

interface OnEngine {
  /** Default: the page's. */
  engine?: Hotkeys;
}

/** Takes the next chord or sequence in place of any shortcut, and resolves to its keys; to `null` on Escape. */
export const record = ({ engine = hotkeys, ...options }: RecordOptions & OnEngine = {}): Promise<string | null> =>
  recordOn(engine, options);

/** Starts to note presses. Returns the function that stops, and gives the macro. */
export const recordMacro = ({ engine = hotkeys }: OnEngine = {}): (() => Macro) => recordMacroOn(engine);

/** Fires the shortcuts that a macro's presses mean now. It types no text. */
export const playMacro = (macro: Macro, { engine = hotkeys }: OnEngine = {}): void => playMacroOn(engine, macro);

/** Lets chords be pressed one key at a time. Returns the undo. */
export const stickyModifiers = ({ engine = hotkeys }: OnEngine = {}): (() => void) => stickModifiersOn(engine);
