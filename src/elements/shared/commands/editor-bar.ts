import { type TemplateResult, html, nothing } from 'lit';
import { focusFor } from '../../../dom/windows.js';
import { keymapStorage } from '../../../features/storage/storage.js';
import { parse } from '../../../keys/parse.js';
import { takesText } from '../../../keys/text-field.js';
import { fill } from '../../../words/words.js';
import type { Activity, Choice, Editor } from './editor.js';

export const renderStorageWarning = ({ words, subject }: Editor): TemplateResult | typeof nothing =>
  subject.isOfPage && !keymapStorage().isLasting ? html`<strong>${words.notLasting}</strong>` : nothing;

/** Says what is going on, and offers the choices: how to settle a conflict, where to put a command, or to undo. */
export class EditorBar {
  readonly #editor: Editor;
  #shown?: Activity;
  #returnTo?: HTMLElement;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  render(idleText: string | TemplateResult): TemplateResult {
    const { activity, message } = this.#editor;
    return html`<div class="editor-bar ${activity ? 'busy' : ''}" part="editor-bar">
      <p role="status" tabindex="-1">${message || idleText}${renderStorageWarning(this.#editor)}</p>
      <div class="answers">
        ${activity?.kind === 'recording' ? this.#renderRecorder(activity) : nothing}
        ${activity ? this.#choicesIn(activity).map((choice) => this.#renderChoice(choice)) : this.#renderUndo()}
      </div>
    </div>`;
  }

  /** Call it after each render. A question or a recording takes the focus, and gives it back once it is over. */
  updated(root: ShadowRoot): void {
    const { activity } = this.#editor;
    if (activity === this.#shown) return;
    const focused = focusFor(root.host);
    const isFocusLost = focused === document.body || focused.localName === 'dialog';
    // A visitor who has left a recording for a field is about to type, and a space would answer the question.
    const hasLeftToType = this.#shown?.kind === 'recording' && takesText(focused);
    this.#shown = activity;
    if (activity && !isFocusLost && !focused.closest('.editor-bar')) this.#returnTo = focused;
    if (activity?.kind === 'deciding' && !hasLeftToType) root.querySelector<HTMLElement>('.editor-bar button')?.focus();
    if (activity?.kind === 'recording') root.querySelector<HTMLElement>('.recorder')?.focus({ preventScroll: true });
    if (activity) return;
    if (isFocusLost) this.#returnTo?.focus();
    this.#returnTo = undefined;
  }

  /** Escape ends what is under way, before it closes anything. */
  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !this.#editor.activity) return;
    event.preventDefault();
    this.#editor.rest();
  };

  /** On a button, a screen reader keeps letters and arrows for its own commands. In a text box it passes them on. */
  #renderRecorder({ slot, keys }: Activity & { kind: 'recording' }): TemplateResult {
    const editor = this.#editor;
    const soFar = keys ? editor.display(parse(keys)) : '…';
    return html`<span class="recorder" role="textbox" tabindex="-1" aria-label=${editor.nameOf(slot)}>${soFar}</span>`;
  }

  #renderUndo(): TemplateResult | typeof nothing {
    const editor = this.#editor;
    const { history } = editor.edits;
    const onClick = ({ currentTarget }: Event): void => {
      editor.undo();
      // The button is about to go, and the focus would go with it.
      if (!history.canUndo) (currentTarget as Element).closest('.editor-bar')!.querySelector('p')!.focus();
    };
    return history.canUndo ? html`<button class="undo" @click=${onClick}>${editor.words.undo}</button>` : nothing;
  }

  #renderChoice({ word, keys = [], choose }: Choice): TemplateResult {
    const editor = this.#editor;
    const label = fill(editor.words[word], { keys: editor.display(keys) });
    return html`<button class=${word} @click=${choose}>${label}</button>`;
  }

  #choicesIn(activity: Activity): Choice[] {
    const editor = this.#editor;
    const cancel: Choice = { word: 'cancel', choose: () => editor.rest() };
    if (activity.kind === 'deciding') return [...activity.choices, cancel];
    if (activity.kind === 'recording') return [{ word: 'done', choose: () => editor.finishRecording() }, cancel];
    return activity.cargo.steps ? [{ word: 'bin', choose: () => editor.put(activity.cargo) }, cancel] : [cancel];
  }
}
