import { isModifierKey } from '../../../typing/modifier-keys.js';
import type { BoardCap, BoardView, Feature } from '../board-view.js';
import { codesOfChord } from './chord-keys.js';

/** In a custom pad, a cap with `keys` presses them, and one with `command` runs it. */
export function start(view: BoardView): Feature {
  const { keyboard } = view;

  function pressTogether(codes: string[]): void {
    const modifiers = codes.filter(isModifierKey);
    for (const code of modifiers) keyboard.hold(code);
    for (const code of codes) if (!isModifierKey(code)) keyboard.press(code);
    for (const code of modifiers.reverse()) keyboard.release(code, false);
  }

  function press({ element: { command, keys, shortcut } }: BoardCap): boolean {
    if (command) view.scope.hotkeys.trigger(command);
    else for (const chord of shortcut[0] ?? []) pressTogether(codesOfChord(chord, view.layout));
    return !!(command || keys);
  }

  // Holding such a cap presses it once, and does not repeat.
  return { press, hold: press };
}
