import type { Layout, Output } from '../layouts/layout.js';
import type { Composer } from './composer.js';
import { Composition } from './composition.js';
import { withAccent } from './dead-keys.js';
import { type System, releaseSpace, runDefaultAction } from './default-action.js';
import { edit, isWritable } from './edit.js';
import { focusIn, followFocus } from './field.js';
import { type KeyPress, sendKey } from './key-event.js';
import { matches } from './unshadowed.js';

/** A press, with what the layout made of it at the time. */
export interface Keystroke extends KeyPress {
  layout: Layout;
  /** Missing for a key that types nothing, and for a chord. */
  output?: Output;
  /** A real keydown has told the page of it already. */
  isAnnounced?: boolean;
  /** A real keyup will follow. */
  staysDown?: boolean;
}

/** Any of these on the field means that the user has moved on from an accent or a syllable. */
const INTERRUPTIONS = ['blur', 'pointerdown'];

/** Carries out one keystroke after another: its events and its effect. It holds what is half typed between them. */
export class Typist {
  /** The dead keys that wait for a letter. */
  accent = '';
  /** Where the last keystroke went, while something is half typed there. */
  target?: HTMLElement;
  #composition?: Composition;

  constructor(
    readonly system: System,
    readonly onInterrupt: () => void,
  ) {}

  get isHalfTyped(): boolean {
    return !!this.accent || !!this.#composition?.isOpen;
  }

  /** The text that a keystroke would hand to a field. */
  textOf(target: HTMLElement, stroke: Keystroke): string {
    return this.#resolve(target, stroke)[0];
  }

  strike(target: HTMLElement, stroke: Keystroke, composer?: Composer): void {
    const [text, accent] = this.#resolve(target, stroke);
    // After a dead key, a browser reports the accented letter.
    const isOneCharacter = text.length === 1 && !stroke.output?.dead;
    const press = isOneCharacter ? { ...stroke, key: text } : stroke;
    const composition = this.#composition?.field === target ? this.#composition : undefined;
    const hadAccent = this.accent && this.target === target;
    const undoesOwn = stroke.key === 'Backspace' && (hadAccent || composition?.isOpen);
    if (!stroke.output && !undoesOwn) composition?.add('');
    this.forget();

    // Rich editors act on Backspace's keydown, so a key that is ours alone has the name that input methods give it.
    const heard = undoesOwn ? { ...press, key: 'Process' } : press;
    const receiver = followFocus(target);
    const goesOn = stroke.isAnnounced || sendKey(target, 'keydown', heard);
    const field = receiver();
    if (undoesOwn) {
      if (!hadAccent && goesOn) composition?.removeLast();
      this.#remember(field, '', composition);
    } else if (goesOn && stroke.output) {
      this.#remember(field, accent, this.#type(field, text, press, composer, composition));
    } else if (goesOn && (press.key !== 'Enter' || sendKey(field, 'keypress', press))) {
      runDefaultAction(field, press, this.system);
    }
    if (stroke.staysDown) return;
    if (sendKey(receiver(), 'keyup', heard) && goesOn && text === ' ') releaseSpace(field);
  }

  /** Completes a syllable, as a key that is no part of it does. */
  finish(): void {
    if (this.target && this.target === focusIn(this.target.ownerDocument)) this.#composition?.add('');
    this.forget();
  }

  /** Drops a waiting accent, and leaves a syllable as it stands. */
  forget(): void {
    for (const type of INTERRUPTIONS) this.target?.removeEventListener(type, this.#interrupt);
    this.accent = '';
    this.target = this.#composition = undefined;
  }

  #interrupt = (): void => {
    this.forget();
    this.onInterrupt();
  };

  #resolve(target: HTMLElement, { layout, code, output }: Keystroke): [typed: string, accent: string] {
    // A number field takes a point in every language, but a comma only in some.
    if (output && code === 'NumpadDecimal' && matches(target, '[type=number]')) return ['.', ''];
    return output ? withAccent(layout, target === this.target ? this.accent : '', output) : ['', ''];
  }

  #type(
    field: HTMLElement,
    text: string,
    press: KeyPress,
    composer?: Composer,
    open?: Composition,
  ): Composition | undefined {
    const { perform } = this.system;
    if (!text || !sendKey(field, 'keypress', { ...press, key: text })) return open;
    if (!composer || !isWritable(field)) return void edit(field, perform, 'insertText', text);
    const composition =
      open?.composer === composer && open.field === field ? open : new Composition(field, composer, perform);
    composition.add(text);
    return composition;
  }

  #remember(target: HTMLElement, accent: string, composition?: Composition): void {
    if (!accent && !composition) return;
    this.accent = accent;
    this.target = target;
    this.#composition = composition;
    // With no field, a press on a cap is itself a `pointerdown` on the body.
    if (isWritable(target)) for (const type of INTERRUPTIONS) target.addEventListener(type, this.#interrupt);
  }
}
