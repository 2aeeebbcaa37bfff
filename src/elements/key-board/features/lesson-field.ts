import { type TextControl, isPassword, isTextControl } from '../../../dom/field.js';
import { listen, undoAll } from '../../../dom/listen.js';
import { focusFor, windowOf } from '../../../dom/windows.js';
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
    this.#progress = progress;
    this.#isFree = false;
    this.#write();
  }

  /** Call it before a key is judged. */
  beforeKey(): void {
    this.#endKey();
    const isMidCharacter = this.#isComposing || this.#progress.isHalfTyped;
    if (!isMidCharacter) this.#catchUp();
  }

  afterJudging(code: string): void {
    if (this.#hasFocus) this.#judgedKey = code;
    else this.#write();
  }

  keyUp(code: string): void {
    if (code === this.#judgedKey) this.#endKey();
  }

  get #hasFocus(): boolean {
    return focusFor(this.element) === this.element;
  }

  get #wanted(): string {
    return this.#ownText + this.#fit(this.#progress.typed);
  }

  #fit(text: string): string {
    return this.element.localName === 'input' ? text.replaceAll('\n', '') : text;
  }

  /** A key may have made no edit, as Backspace in an empty field. */
  #endKey(): void {
    if (this.#judgedKey === undefined) return;
    this.#judgedKey = undefined;
    this.#writeUnlessMidCharacter();
  }

  /** A script or a form's reset changes a field with no event. */
  #catchUp(): void {
    if (this.#isFree) return;
    this.#rewind();
    if (this.#progress.typed) return;
    const { value } = this.element;
    // The start of the lesson is left from an earlier try, as when a browser restores a form.
    const isLeftOver = this.#fit(this.#progress.text).startsWith(value.slice(this.#ownText.length));
    if (!isLeftOver) this.#ownText = value;
  }

  #onInput({ isComposing }: InputEvent): void {
    this.#isComposing = isComposing;
    if (isComposing || this.#isFree || this.element.value === this.#wanted) return;
    if (this.#judgedKey === undefined) this.#followEdit();
    // The browser, or the board's own edit, is still at work on the field.
    queueMicrotask(() => this.#writeUnlessMidCharacter());
  }

  #onCompositionEnd(): void {
    this.#isComposing = false;
    // The composed text may be still to come, and on Android so may its key.
    setTimeout(() => this.#writeUnlessMidCharacter());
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
      while (this.#progress.parts.length && !value.startsWith(this.#wanted)) this.#progress.takeBack();
    });
    if (!value.startsWith(this.#ownText)) this.#ownText = value;
  }

  /** A Korean syllable grows in the field, and the system's own composition must not be touched. */
  #writeUnlessMidCharacter(): void {
    const { isHalfTyped, mistake } = this.#progress;
    const isMidCharacter = this.#isComposing || (isHalfTyped && !mistake);
    if (!isMidCharacter) this.#write();
  }

  /** `setRangeText` needs no focus, and unlike setting `value` it is seen by React. */
  #write(): void {
    if (this.#isFree) return;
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
