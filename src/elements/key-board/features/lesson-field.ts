import { type TextControl, isPassword, isTextControl } from '../../../dom/field.js';
import { listen, undoAll } from '../../../dom/listen.js';
import { focusFor, windowOf } from '../../../dom/windows.js';
import type { KeyChange } from '../../../input/key-state.js';
import { isWritable } from '../../../typing/edit.js';
import type { LessonProgress } from './lesson-progress.js';

/** A lesson never hears a password's keys, and a script can't edit a part of an email or number field. */
export const canBeKept = (field: Element): field is TextControl =>
  isTextControl(field) && isWritable(field) && !isPassword(field) && field.selectionStart !== null;

/**
 * Keeps a field equal to what has been typed of a lesson. Every edit is let through, since some can't be cancelled,
 * and is put right before the page is painted. After a key that the lesson has judged, the field follows the lesson.
 * After any other edit, such as a cut, the lesson first goes back to what the field still has.
 */
export class LessonField {
  readonly element: TextControl;
  readonly stop: () => void;

  readonly #goBack: (change: () => void) => void;
  #progress: LessonProgress;
  /** What the field had before the lesson. It stays, and the lesson's text comes after it. */
  #ownText = '';
  /** The code of a judged key that is still down, so that its edit may yet come. */
  #judgedKey?: string;
  #isComposing = false;
  /** A composition has ended, and its text may be still in the field. */
  #hasComposedText = false;
  /** The lesson is over and the field has all of it, so the visitor may type what they like. */
  #isFree: boolean;

  /** `goBack` makes a change to the progress, and tells of it. */
  constructor(element: TextControl, progress: LessonProgress, goBack: (change: () => void) => void) {
    this.element = element;
    this.#progress = progress;
    this.#goBack = goBack;
    this.#isFree = !progress.nextPress;
    this.stop = undoAll([
      listen<InputEvent>(element, 'input', (event) => this.#onInput(event)),
      listen(element, 'compositionend', () => this.#onCompositionEnd()),
      // A form empties its fields after it has told of that.
      element.form ? listen(element.form, 'reset', () => setTimeout(() => this.#catchUp())) : undefined,
    ]);
    this.#catchUp();
  }

  /** Whether a Backspace is to be left to the field: it deletes a selection, or Android tells of it after its edit. */
  takesBackspace(event: KeyboardEvent): boolean {
    const { selectionStart, selectionEnd } = this.element;
    if (this.#isComposing || !this.#hasFocus) return false;
    return selectionStart !== selectionEnd || !event.target;
  }

  /** Another lesson takes the last one's text out. */
  serve(progress: LessonProgress): void {
    if (progress === this.#progress) return;
    const hasTypedHere = this.#wanted !== this.#ownText;
    this.#progress = progress;
    this.#isFree = !hasTypedHere && !progress.nextPress;
    if (hasTypedHere) this.#write();
    else this.#catchUp();
  }

  /** Call it before a key is judged. */
  beforeKey(): void {
    this.#endKey();
    if (this.#hasComposedText) this.#write();
    this.#catchUp();
  }

  afterJudging(code: string): void {
    if (this.#hasFocus) this.#judgedKey = code;
    else this.#write();
  }

  /** A key of a composition counts as let go while its keydown is still under way, which is before its edit. */
  keyUp({ code, event }: KeyChange): void {
    const isEarly = event.type === 'keydown' && !!event.eventPhase;
    if (code === this.#judgedKey && !isEarly) this.#endKey();
  }

  get #hasFocus(): boolean {
    return focusFor(this.element) === this.element;
  }

  get #wanted(): string {
    return this.#ownText + this.#fit(this.#progress.typed) + this.#progress.pending;
  }

  #fit(text: string): string {
    return this.element.localName === 'input' ? text.replaceAll('\n', '') : text;
  }

  /** A key may have made no edit, as Backspace in an empty field. */
  #endKey(): void {
    if (this.#judgedKey === undefined) return;
    this.#judgedKey = undefined;
    this.#write();
  }

  /** A script or a form's reset changes a field with no event. */
  #catchUp(): void {
    if (this.#isFree || this.#isComposing) return;
    this.#rewind();
    if (this.#wanted !== this.#ownText) return;
    const { value } = this.element;
    // The start of the lesson is left from an earlier try, as when a browser restores a form.
    const isLeftOver = this.#fit(this.#progress.text).startsWith(value.slice(this.#ownText.length));
    if (!isLeftOver) this.#ownText = value;
  }

  #onInput({ inputType, isComposing }: InputEvent): void {
    // Firefox empties a composition once more after its end, and only then inserts the text.
    if (inputType === 'insertCompositionText' && !isComposing) return;
    this.#isComposing = isComposing;
    if (isComposing || this.#isFree || this.element.value === this.#wanted) return;
    if (this.#judgedKey === undefined) this.#followEdit();
    // The browser, or the board's own edit, is still at work on the field.
    queueMicrotask(() => this.#write());
  }

  #onCompositionEnd(): void {
    this.#isComposing = false;
    this.#hasComposedText = true;
    // The composed text may be still to come, and on Android so may its key.
    setTimeout(() => this.#write());
  }

  #followEdit(): void {
    const isBackspace = this.element.value === this.#wanted.slice(0, -1);
    if (isBackspace && this.#progress.mistake) this.#goBack(() => this.#progress.takeBack());
    else this.#rewind();
  }

  #rewind(): void {
    const { value } = this.element;
    if (value.startsWith(this.#wanted)) return;
    this.#goBack(() => {
      while (this.#progress.canTakeBack && !value.startsWith(this.#wanted)) this.#progress.takeBack();
    });
    if (!value.startsWith(this.#ownText)) this.#ownText = value;
  }

  /** `setRangeText` needs no focus, and unlike setting `value` it is seen by React. */
  #write(): void {
    // The system's own composition must not be touched.
    if (this.#isFree || this.#isComposing) return;
    this.#hasComposedText = false;
    this.#isFree = !this.#progress.nextPress && this.#judgedKey === undefined;
    const { element } = this;
    const text = this.#wanted;
    if (element.value === text) return;
    element.setRangeText(text, 0, element.value.length, 'end');
    const { InputEvent } = windowOf(element);
    element.dispatchEvent(
      new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertReplacementText' }),
    );
  }
}
