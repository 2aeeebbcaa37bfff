import type { ReactiveController } from 'lit';
import type { Layout } from '../../layouts/layout.js';
import { isPassword } from '../../dom/field.js';
import { listenAround } from '../../dom/windows.js';
import type { KeyChange } from '../../input/key-state.js';

const UNKNOWN_NAMES = ['Unidentified', 'Process', ''];

/**
 * Android's keyboards report every key as `Unidentified`, and WebKitGTK does so for an accent and its letter.
 * This tells such keys by the text that they insert.
 */
export class UnidentifiedKeys implements ReactiveController {
  readonly #host: Element;
  readonly #layout: () => Layout;
  readonly #onKey: (change: KeyChange) => void;
  #wasUnknown = false;
  #awaitsText = false;
  #composed = '';
  #stop?: () => void;

  constructor(host: Element, layout: () => Layout, onKey: (change: KeyChange) => void) {
    this.#host = host;
    this.#layout = layout;
    this.#onKey = onKey;
  }

  /** Passes a key on, unless it has to be told from its text. */
  readonly read = (change: KeyChange): void => {
    // The engine makes a press of that text too, with no place, in an event that it never sends.
    const isEnginesGuess = this.#wasUnknown && !change.code && !change.event.eventPhase;
    if (isEnginesGuess) return;
    const isUnknown = [change.code, change.key].every((name) => UNKNOWN_NAMES.includes(name));
    if (change.down) {
      this.#wasUnknown = isUnknown;
      this.#awaitsText = isUnknown;
    }
    if (!isUnknown) this.#onKey(change);
  };

  hostConnected(): void {
    this.#stop = listenAround<InputEvent>(this.#host, 'beforeinput input', (event) => this.#readText(event));
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  #readText(event: InputEvent): void {
    if (!this.#awaitsText || isPassword(event.composedPath()[0] as Element)) return;
    // WebKit takes the accent out before it puts the letter in.
    if (event.inputType === 'deleteCompositionText') return;
    const before = this.#composed;
    this.#awaitsText = false;
    this.#composed = event.isComposing ? (event.data ?? '') : '';
    import('./inserted-key.js').then(
      // Always after the edit, however soon the code has come.
      ({ replayKey }) => setTimeout(() => replayKey(event, before, this.#layout(), this.#onKey)),
      // Only a light is lost, and the next key tries again.
      () => {},
    );
  }
}
