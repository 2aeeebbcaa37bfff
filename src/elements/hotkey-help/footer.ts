import { type TemplateResult, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { create } from '../../dom/create.js';
import { messageOf } from '../../keys/error.js';
import { MAX_BYTES } from '../../keys/json-file.js';
import type { Editor } from '../shared/commands/editor.js';

function exportKeymap({ subject }: Editor): void {
  const file = new Blob([`${JSON.stringify(subject.exported(), null, 2)}\n`], { type: 'application/json' });
  const href = URL.createObjectURL(file);
  create('a', { href, download: 'keymap.json' }).click();
  // Safari reads the file only after this task.
  setTimeout(() => URL.revokeObjectURL(href), 1000);
}

async function importChanges(editor: Editor, input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0];
  if (!file) return;
  try {
    // One byte over the limit is enough to have a huge file refused.
    const bytes = await file.slice(0, MAX_BYTES + 1).arrayBuffer();
    editor.importFile(bytes);
  } catch (error) {
    editor.rest(`${editor.words.notImported} ${messageOf(error)}`);
  }
  input.value = '';
}

const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;

/** All help for the page has it, because WCAG 2.1.4 asks for a way to turn these shortcuts off. */
export function renderSingleKeysSwitch(editor: Editor): TemplateResult | typeof nothing {
  if (!editor.subject.isOfPage) return nothing;
  const onChange = (event: Event): void => editor.switchSingleKeys(inputOf(event).checked);
  return html`<label>
    <input type="checkbox" .checked=${live(editor.edits.keymap.singleKeys)} @change=${onChange} />
    ${editor.words.singleKeys}
  </label>`;
}

/** What acts on the whole keymap. */
export function renderKeymapTools(editor: Editor): TemplateResult {
  const { words } = editor;
  const chooseFile = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).nextElementSibling as HTMLElement).click();
  return html`<button @click=${() => editor.resetAll()}>${words.resetAll}</button>
    <button @click=${() => exportKeymap(editor)}>${words.export}</button>
    <button @click=${chooseFile}>${words.import}</button>
    <input type="file" accept=".json,application/json" hidden @change=${(event: Event) => importChanges(editor, inputOf(event))} />`;
}
