// `keyboard-elements/testing`: a visitor's keyboard, for users' own tests.
import { parse } from '../keys/parse.js';
import { type Platform, platformOf } from '../keys/platform.js';
import { english } from '../layouts/english.js';
import type { Layout } from '../layouts/layout.js';
import { type LayoutSource, loadLayout } from '../layouts/load.js';
import { moveCaret } from '../typing/caret.js';
import { focusField, focusIn, isField } from '../typing/field.js';
import { combinationsForChord, combinationsForText } from '../typing/testing/combinations.js';
import { PhysicalKeyboard } from '../typing/testing/physical-keyboard.js';

export interface TypeOptions {
  /** The visitor's layout, as `<key-board>` takes it. Default: US English. */
  layout?: LayoutSource;
  /** The visitor's system. Default: the one that the test runs on. */
  platform?: Platform;
}

export interface PressOptions extends TypeOptions {
  /** Where the keys go. It is focused first, if it can be. Default: the focused element. */
  target?: Element | Document;
}

/** With the built-in English there is nothing to wait for, so `use` runs at once. */
async function withKeyboard(options: TypeOptions, use: (layout: Layout, platform: Platform) => void): Promise<void> {
  const { layout = 'en' } = options;
  const platform = platformOf(options.platform);
  use(layout === 'en' ? english : await loadLayout(layout), platform);
}

function receiverOf(target: Element | Document): HTMLElement {
  if (target?.nodeType === 9) return focusIn(target as Document);
  if (target?.nodeType !== 1) throw new TypeError('The target of press() must be an element or a document.');
  (target as HTMLElement).focus?.();
  return target as HTMLElement;
}

/**
 * Presses a shortcut, or the first of its alternatives, with the events that a layout and platform would send.
 * Whatever is not prevented has its usual effect: a letter is typed, Tab moves on, Enter submits.
 */
export function press(keys: string, options: PressOptions = {}): Promise<void> {
  return withKeyboard(options, (layout, platform) => {
    const combinations = parse(keys)[0]!.flatMap((chord) => combinationsForChord(chord, layout, platform));
    const { target = document } = options;
    const keyboard = new PhysicalKeyboard(layout, platform, receiverOf(target));
    for (const combination of combinations) keyboard.press(combination);
  });
}

/** Types a text key by key: at the caret if the field has the focus, and else at its end. `\n` is Enter, `\t` Tab. */
export function type(field: Element, text: string, options: TypeOptions = {}): Promise<void> {
  return withKeyboard(options, (layout, platform) => {
    if (field?.nodeType !== 1) throw new TypeError('type() needs the element to type into.');
    if (typeof text !== 'string') throw new TypeError(`type() needs a string to type, not ${typeof text}.`);
    if (!field.isConnected) throw new TypeError('type() needs a field that is in a document.');
    const focusBefore = focusIn(field.ownerDocument);
    const target = focusField(field);
    if (target !== focusBefore && isField(target))
      moveCaret(target, { direction: 'forward', unit: 'documentboundary' });
    // A system's input method hides the keys of Korean and Japanese from the page, and leaves Latin letters as they are.
    const keys = layout.composer ? english : layout;
    const keyboard = new PhysicalKeyboard(keys, platform, target);
    for (const combination of combinationsForText(text, keys)) keyboard.press(combination);
  });
}
