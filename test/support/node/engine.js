import { createHotkeys } from 'keyboard-elements/hotkeys';
import { usEvents } from './key-objects.js';

/** An engine with no DOM, whose bindings note their names in `fired`. */
export function engineWith(shortcuts = [], options = {}) {
  const engine = createHotkeys({ platform: 'linux', ...options });
  const fired = [];
  const bind = (keys, bindOptions, name = keys) => engine.bind(keys, () => fired.push(name), bindOptions);
  shortcuts.forEach((keys) => bind(keys));

  /** Feeds events, and returns what they fired. */
  function feed(...events) {
    for (const event of events) engine.feed(event);
    return fired.splice(0);
  }
  return { engine, fired, bind, feed, press: (presses) => feed(...usEvents(presses)) };
}
