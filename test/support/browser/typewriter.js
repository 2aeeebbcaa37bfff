// Typing with no board, from the modules of `dist/lib/`.
import { KeyStream } from '#lib/input/key-stream.js';
import { loadLayout } from '#lib/layouts/load.js';
import { preloadTyping } from '#lib/typing/preload.js';
import { Typewriter } from '#lib/typing/typewriter.js';

preloadTyping();

const SHORT = { Shift: 'ShiftLeft', Control: 'ControlLeft', Alt: 'AltLeft', Meta: 'MetaLeft', AltGr: 'AltRight' };

/** `a` is KeyA and `1` is Digit1. */
export function codeOf(name) {
  if (name.length > 1) return SHORT[name] ?? name;
  return /\d/.test(name) ? `Digit${name}` : `Key${name.toUpperCase()}`;
}

/** A keyboard with a `tap('a Shift+b Enter')`, which presses each key in turn, and the stream of its `realKeys`. */
export async function keyboardFor(layout = 'en', { platform = 'linux', ...options } = {}) {
  const stream = new KeyStream();
  stream.settings.platform = platform;
  const keyboard = new Typewriter({ keys: () => stream, ...options });
  stream.subscribe({ key: (change) => keyboard.follow(change) });
  keyboard.realKeys = stream;
  keyboard.layout = await loadLayout(layout);
  await keyboard.ready;
  keyboard.tap = (keys) => keys.split(/[ +]/).forEach((name) => keyboard.press(codeOf(name)));
  return keyboard;
}
