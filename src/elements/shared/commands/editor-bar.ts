import { type TemplateResult, css, html, nothing } from 'lit';
import { keymapStorage } from '../../../page/keymap-storage.js';
import { focusIn } from '../../../typing/field.js';
import type { Activity, Editor } from './editor.js';

/** The host sets `--_ink`, `--_face`, `--_edge`, `--_accent` and `--_muted`. */
export const editorBarStyles = css`
  .editor-bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem 0.5rem;
    box-sizing: border-box;
    min-height: 3rem;
    padding: 0.35rem 0.75rem;
    border-radius: 0.5rem;
    color: var(--_muted);
    font-size: 0.875rem;
  }
  .editor-bar.busy {
    background: color-mix(in srgb, var(--_accent) 14%, var(--_face));
    color: var(--_ink);
  }
  .editor-bar p {
    flex: 1 1 14rem;
    margin: 0;
    overflow-wrap: anywhere;
  }
  .editor-bar strong {
    display: block;
    color: var(--_ink);
  }
  .editor-bar button {
    height: 2.1rem;
    padding: 0 0.8rem;
    border: 1px solid var(--_edge);
    border-radius: 0.4rem;
    background: var(--_face);
    color: var(--_ink);
    font: inherit;
  }
  .editor-bar .bin {
    border: 1px dashed var(--_ink);
  }
  .ghost {
    inset: 0 auto auto 0;
    margin: 0;
    padding: 0.3rem 0.6rem;
    border: 0;
    border-radius: 0.4rem;
    background: #1f55c9;
    box-shadow: 0 0.25rem 0.75rem #0005;
    color: #fff;
    font: 500 0.875rem system-ui, sans-serif;
    pointer-events: none;
    transform: translate(-50%, -130%);
  }
`;

/** Says what is going on, and offers the choices: how to settle a conflict, or where to put a command. */
export class EditorBar {
  readonly #editor: Editor;
  #shown?: Activity;
  #returnTo?: HTMLElement;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  render(idleText: string): TemplateResult {
    const editor = this.#editor;
    const { activity, message, words } = editor;
    const button = (text: string, action: () => void, kind = ''): TemplateResult =>
      html`<button class=${kind} @click=${action}>${text}</button>`;
    return html`<div class="editor-bar ${activity ? 'busy' : ''}" part="editor-bar">
      <p role="status">${message || idleText}${keymapStorage().isLasting ? nothing : html`<strong>${words.notLasting}</strong>`}</p>
      ${activity?.kind === 'deciding' ? activity.resolutions.map((choice) => button(words[choice], () => editor.resolve(activity.edit, choice))) : nothing}
      ${activity?.kind === 'carrying' && activity.slot.steps ? button(words.bin, () => editor.put(activity.slot), 'bin') : nothing}
      ${activity ? button(words.cancel, () => editor.rest()) : nothing}
    </div>`;
  }

  /** Call it after each render. A question takes the focus, and gives it back once it is answered. */
  updated(root: ShadowRoot): void {
    const { activity } = this.#editor;
    if (activity === this.#shown) return;
    const focused = focusIn(document);
    const isFocusLost = focused === document.body || focused.localName === 'dialog';
    this.#shown = activity;
    if (activity && !isFocusLost && !focused.closest('.editor-bar')) this.#returnTo = focused;
    if (activity?.kind === 'deciding') root.querySelector<HTMLElement>('.editor-bar button')?.focus();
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
}
