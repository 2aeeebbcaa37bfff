// Android's own keyboards report most keys as `Unidentified`. What they insert next tells which key it was.
import { keyDownAt } from '../../input/unsent-event.js';
import type { Engine } from '../../engine/engine.js';
import { isCharacter } from '../../keys/names.js';

/** Makes a press of the one character that an unidentified key is about to insert. */
export function pressInsertedCharacter(input: InputEvent, engine: Engine): void {
  const { inputType, data, defaultPrevented } = input;
  if (inputType !== 'insertText' || !data || !isCharacter(data) || defaultPrevented) return engine.dispatcher.settle();
  const keyDown = keyDownAt(input.composedPath()[0], { key: data, shiftKey: data !== data.toLowerCase() });
  engine.strike(keyDown);
  if (keyDown.defaultPrevented) input.preventDefault();
}
