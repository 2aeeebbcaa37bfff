// `keyboard-elements/testing`: a visitor's keyboard, for users' own tests.
import { systemKeyboard } from '../elements/shared/system-keyboard.js';
import { visitorsLayout } from '../elements/shared/system-layout.js';
import { parse } from '../keys/parse.js';
import { type Platform, platformOf } from '../keys/platform.js';
import { english } from '../layouts/english.js';
import { resolveTag } from '../layouts/language.js';
import type { Layout } from '../layouts/layout.js';
import { type LayoutSource, isSystem, loadEdition, loadLayout } from '../layouts/load.js';
import { moveCaret } from '../typing/caret.js';
import { focusIn, isField } from '../dom/field.js';
import { loadMethods } from '../typing/methods/table.js';
import { preloadTyping } from '../typing/preload.js';
import { focusField } from '../typing/receiver.js';
import { combinationsForChord, combinationsForText } from '../typing/testing/combinations.js';
import { PhysicalKeyboard } from '../typing/testing/physical-keyboard.js';

export interface TypeOptions {
  /** The visitor's layout, as `<key-board>` takes it. Default: US English. */
  layout?: LayoutSource;
  /** The visitor's system, which also chooses a language's edition. Default: the one that the test runs on. */
  platform?: Platform;
}

export interface PressOptions extends TypeOptions {
  /** Where the keys go. It is focused first, if it can be. Default: the focused element. */
  target?: Element | Document;
}

/** Only a platform that the test names chooses an edition, so that a test has the same keys on every machine. */
async function layoutFor(source: LayoutSource, named?: Platform): Promise<Layout> {
  if (isSystem(source)) {
    await systemKeyboard().refresh();
    return (await visitorsLayout(document.documentElement, platformOf(named))) ?? english;
  }
  const layout = await loadLayout(source);
  const isTag = typeof source === 'string' && layout.id === resolveTag(source);
  const edition = named && isTag ? await loadEdition(named, source) : undefined;
  return edition ?? layout;
}

/** With the built-in English there is nothing to wait for, so `use` runs at once. */
async function withKeyboard(options: TypeOptions, use: (layout: Layout, platform: Platform) => void): Promise<void> {
  const { layout = 'en' } = options;
  const platform = platformOf(options.platform);
  preloadTyping();
  if (layout === 'en') return use(english, platform);
  const loaded = await layoutFor(layout, options.platform);
  await loadMethods(loaded);
  use(loaded, platform);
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
    const keys = layout.method ? english : layout;
    const keyboard = new PhysicalKeyboard(keys, platform, target);
    for (const combination of combinationsForText(text, keys)) keyboard.press(combination);
  });
}
