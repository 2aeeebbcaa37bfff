import { fixture } from '@open-wc/testing';
import { KeyStream } from '#lib/input/key-stream.js';
import { loadLayout } from '#lib/layouts/load.js';
import { preloadTyping } from '#lib/typing/preload.js';
import { Typewriter } from '#lib/typing/typewriter.js';

preloadTyping();

const SHORT = { Shift: 'ShiftLeft', Control: 'ControlLeft', Alt: 'AltLeft', Meta: 'MetaLeft', AltGr: 'AltRight' };

/** `a` is KeyA and `1` is Digit1. */
export const codeOf = (name) =>
  SHORT[name] ?? (name.length > 1 ? name : /\d/.test(name) ? `Digit${name}` : `Key${name.toUpperCase()}`);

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

/** Renders markup, and focuses its first field. */
export async function focused(markup) {
  const field = (await fixture(`<div>${markup}</div>`)).querySelector('input,textarea,[contenteditable]');
  field.focus();
  return field;
}

export const textOf = (field) => field.value ?? field.innerText.replaceAll('\u00a0', ' ').trimEnd();

/** A list that fills with what `describe` makes of each event of these types. */
export function record(target, types, describe = (event) => event.type) {
  const heard = [];
  for (const type of types.split(' ')) target.addEventListener(type, (event) => heard.push(describe(event)));
  return heard;
}

export async function frameWith(markup) {
  const frame = await fixture('<iframe></iframe>');
  await new Promise((loaded) => Object.assign(frame, { onload: loaded, srcdoc: markup }));
  return frame;
}
