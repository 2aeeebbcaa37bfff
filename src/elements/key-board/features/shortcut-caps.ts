import { tryMarkup } from '../../../dom/report.js';
import { pageCommands } from '../../../features/commands/commands.js';
import { parse } from '../../../keys/parse.js';
import { isModifierKey } from '../../../typing/key-kinds.js';
import type { BoardCap, BoardHandle, Feature } from '../contracts.js';
import { codesOfChord } from './chord-keys.js';

/** In a custom pad, a cap with `keys` presses them, and one with `command` runs it. */
export function start(board: BoardHandle): Feature {
  const { typewriter } = board;

  function pressTogether(codes: string[]): void {
    const modifiers = codes.filter(isModifierKey);
    for (const code of modifiers) typewriter.hold(code);
    for (const code of codes) if (!isModifierKey(code)) typewriter.press(code);
    for (const code of modifiers.reverse()) typewriter.release(code, false);
  }

  function pressShortcut(cap: Element, keys: string): void {
    const { settings } = board.keys.real;
    const [steps = []] = tryMarkup(cap, () => parse(keys, settings)) ?? [];
    for (const chord of steps)
      pressTogether(codesOfChord(chord, { layout: board.layout, platform: settings.platform }));
  }

  function press({ element }: BoardCap): boolean {
    const { command, keys } = element;
    if (command) pageCommands().run(command);
    else if (keys) pressShortcut(element, keys);
    return !!(command || keys);
  }

  // Holding such a cap presses it once, and does not repeat.
  return { press, hold: press };
}
