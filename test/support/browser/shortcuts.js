// Loads the shipped module, and gives each test the page's engine as new.
import { hotkeys } from 'keyboard-elements';
import { heardAnywhere } from './events.js';
import { pressKeys, tapKey } from './keys.js';

let clicks;

beforeEach(() => {
  clicks = heardAnywhere('click', (event) => event.composedPath()[0].id);
});

afterEach(() => {
  hotkeys.unbind();
  hotkeys.feed({ type: 'blur' });
  hotkeys.modes.current = undefined;
  hotkeys.keymap.reset();
});

/** Presses real keys, and returns the ids of what has been clicked since the last call. */
export async function clickedBy(presses) {
  await pressKeys(presses);
  return clicks.splice(0);
}

/** Sends one key to the focused element within this tick, and says what it clicked and whether it was prevented. */
export function send(key, init, target) {
  const isAllowed = tapKey({ key, ...init }, target);
  return { clicked: clicks.splice(0), prevented: !isAllowed };
}
