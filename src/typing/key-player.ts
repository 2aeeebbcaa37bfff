import { followFocus } from '../dom/field.js';
import { listen, undoAll } from '../dom/listen.js';
import type { Layout } from '../layouts/layout.js';
import { asciiFor } from './ascii-digits.js';
import type { Composition } from './composition.js';
import { type System, releaseSpace, runDefaultAction } from './default-action.js';
import { edit, isWritable } from './edit.js';
import { moveOn, sideFor } from './enter-hint.js';
import { type TypedKey, sendKey } from './key-event.js';
import { deadKeysOf } from './methods/dead-keys/index.js';
import { type InputMethod, type Outcome, outcomeOf } from './methods/method.js';
import { OnDemand } from './on-demand.js';

export interface PlayOptions {
  /** Whose dead keys apply. */
  layout: Layout;
  /** With none, text goes in as it is. */
  method?: InputMethod;
  /** A real keydown has told the page of it already. */
  isAnnounced?: boolean;
  /** A real keyup will follow. */
  staysDown?: boolean;
}

export const composing = new OnDemand(() => import('./composition.js'));

/** Any of these on the field means that the user has moved on from an accent or a syllable. */
const INTERRUPTIONS = 'blur pointerdown';

/** Plays one key after another at the page: its events and its effect. It holds what is half typed between them. */
export class KeyPlayer {
  /** The dead keys that wait for a letter. */
  accent = '';
  composition?: Composition;
  /** Where the last key went, while something is half typed there. */
  target?: HTMLElement;

  readonly #system: System;
  readonly #onInterrupt?: () => void;
  readonly #board?: Element;
  #stopWatching?: () => void;

  /** Using `board` is no interruption. */
  constructor(system: System, onInterrupt?: () => void, board?: Element) {
    this.#system = system;
    this.#onInterrupt = onInterrupt;
    this.#board = board;
  }

  /** The text that a key would hand to a field. */
  textOf(target: HTMLElement, key: TypedKey, layout: Layout): string {
    return this.#afterDeadKeys(target, key, layout).commit ?? '';
  }

  /** Whether a key that types no text acts on what is half typed, and not on the field. */
  takes(target: HTMLElement, key: TypedKey, layout: Layout): boolean {
    if (key.text || target !== this.target) return false;
    return !!deadKeysOf(layout).key(this.accent, key) || !!this.composition?.takes(key);
  }

  play(target: HTMLElement, key: TypedKey, options: PlayOptions): void {
    const { layout, method, isAnnounced, staysDown } = options;
    const { state: accent, commit: text = '' } = this.#afterDeadKeys(target, key, layout);
    const isTaken = this.takes(target, key, layout);
    const hadAccent = !!this.accent;
    const open = target === this.target ? this.composition : undefined;
    const goesOnComposing = isTaken || (!!key.text && open?.method === method);
    if (goesOnComposing) this.#forget();
    else this.finish();
    if (isTaken && !hadAccent && open?.needsEditorToErase(key)) {
      // With the composition forgotten, the key is an ordinary one.
      open.eraseWith(() => this.play(target, key, options));
      return;
    }

    const heard = { ...key, key: nameHeard(key, text, isTaken) };
    const receiver = followFocus(target);
    const side = this.#system.isOnScreen && sideFor(target, heard);
    if (side) {
      moveOn(target, heard, side);
      sendKey(receiver(), 'keyup', heard);
      return;
    }

    const isAllowed = isAnnounced || sendKey(target, 'keydown', heard);
    const field = receiver();
    if (isTaken) {
      if (isAllowed && !hadAccent) open?.add(key);
      this.#remember(field, '', open);
    } else if (isAllowed && key.text) {
      const composition = this.#compositionIn(field, method, open);
      this.#type(field, { ...heard, text }, composition);
      this.#remember(field, accent, composition);
    } else if (isAllowed) {
      this.#act(field, key);
    }

    if (staysDown) return;
    const isReleaseAllowed = sendKey(receiver(), 'keyup', heard);
    if (isAllowed && isReleaseAllowed && text === ' ') releaseSpace(field);
  }

  /** Completes a syllable, as a key that is no part of it does, and drops a waiting accent. */
  finish(): void {
    const { composition } = this;
    this.#forget();
    composition?.finish();
  }

  #forget(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.accent = '';
    this.composition = undefined;
    this.target = undefined;
  }

  readonly #interrupt = (): void => {
    this.finish();
    this.#onInterrupt?.();
  };

  #afterDeadKeys(target: HTMLElement, key: TypedKey, layout: Layout): Outcome<string> {
    const ascii = asciiFor(target, key);
    if (ascii) return { state: '', commit: ascii };
    return outcomeOf(deadKeysOf(layout), target === this.target ? this.accent : '', key);
  }

  #compositionIn(field: HTMLElement, method?: InputMethod, open?: Composition): Composition | undefined {
    if (!method || !composing.value || !isWritable(field)) return undefined;
    if (open?.method === method && open.field === field) return open;
    return new composing.value.Composition(field, method, this.#system.perform);
  }

  #type(field: HTMLElement, key: TypedKey, composition?: Composition): void {
    const { text } = key;
    if (!text) return;
    // React takes the `keypress` of Space for its text, and Draft.js would get that besides the rewritten text.
    const hasKeypress = text !== ' ' || !composition?.isRewrittenBy(key);
    const isAllowed = !hasKeypress || sendKey(field, 'keypress', { ...key, key: text });
    if (!isAllowed) return;
    if (composition) composition.add(key);
    else edit(field, this.#system.perform, 'insertText', text);
  }

  /** Of the keys that type no text, only Enter has a `keypress`. */
  #act(field: HTMLElement, key: TypedKey): void {
    const isAllowed = key.key !== 'Enter' || sendKey(field, 'keypress', key);
    if (isAllowed) runDefaultAction(field, key, this.#system);
  }

  #remember(target: HTMLElement, accent: string, composition?: Composition): void {
    if (!accent && !composition) return;
    // A listener may have pressed another key meanwhile.
    this.#forget();
    this.accent = accent;
    this.composition = composition;
    this.target = target;
    // With no field, a press on a cap is itself a `pointerdown` on the body.
    if (!isWritable(target)) return;
    this.#stopWatching = undoAll([
      listen(target, INTERRUPTIONS, this.#interrupt),
      composition?.finishOnLeaving(this.#board, this.#interrupt),
    ]);
  }
}

/** The `key` of a key's events, given the text that dead keys have made of it. */
function nameHeard({ key }: TypedKey, text: string, isTaken: boolean): string {
  // Rich editors act on Backspace's keydown, so a key that is ours alone has the name that input methods give it.
  if (isTaken) return 'Process';
  // After a dead key, a browser reports the accented letter.
  return text.length === 1 && key !== 'Dead' ? text : key;
}
