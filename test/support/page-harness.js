// For tests that run in the browser, against the page's own engine.
import { fixture } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { pressKeys } from './real-keys.js';

let lifetime;
let clicks;
let warnings;
const warn = console.warn;

beforeEach(() => {
  lifetime = new AbortController();
  clicks = heard('click', (event) => event.composedPath()[0].id);
  warnings = [];
  console.warn = (...parts) => warnings.push(parts);
});

afterEach(() => {
  lifetime.abort();
  console.warn = warn;
  hotkeys.unbind();
  hotkeys.feed({ type: 'blur' });
  hotkeys.modes.current = undefined;
  hotkeys.keymap.reset();
});

/** A list that grows as events of these types pass the window, or `target`. */
export function heard(types, describe = ({ type }) => type, target = window) {
  const list = [];
  for (const type of types.split(' ')) {
    target.addEventListener(type, (event) => list.push(describe(event)), { signal: lifetime.signal, capture: true });
  }
  return list;
}

export const warningsSoFar = () => warnings;
export const byId = (id) => document.getElementById(id);
export const show = (markup) => fixture(`<div>${markup}</div>`);

/** Presses real keys, and returns the ids of what has been clicked since the last call. */
export async function clickedBy(presses) {
  await pressKeys(presses);
  return clicks.splice(0);
}

/** Sends one key to the focused element within this tick, and says what it clicked and whether it was prevented. */
export function send(key, init, target = document.activeElement) {
  const options = { key, bubbles: true, composed: true, cancelable: true, ...init };
  const prevented = !target.dispatchEvent(new KeyboardEvent('keydown', options));
  target.dispatchEvent(new KeyboardEvent('keyup', options));
  return { clicked: clicks.splice(0), prevented };
}
