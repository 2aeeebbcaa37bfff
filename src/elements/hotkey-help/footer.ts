import { type TemplateResult, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { readKeymap } from '../../hotkeys/keymap-format.js';
import { messageOf } from '../../keys/error.js';
import { MAX_BYTES } from '../../keys/json-file.js';
import { hotkeys } from '../../page/shared.js';
import type { Editor } from '../shared/commands/editor.js';

function exportChanges(): void {
  const file = new Blob([`${JSON.stringify(hotkeys.keymap.changes, null, 2)}\n`], { type: 'application/json' });
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: 'keymap.json' });
  link.click();
  // Safari reads the file only after this task.
  setTimeout(() => URL.revokeObjectURL(link.href), 1000);
}

async function importChanges(editor: Editor, input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0];
  if (!file) return;
  const { keymap, settings } = hotkeys;
  try {
    // One byte over the limit is enough to have a huge file refused.
    const bytes = await file.slice(0, MAX_BYTES + 1).arrayBuffer();
    readKeymap(bytes, settings).commands.forEach((command, id) => keymap.refuseBlocked(id, command));
    keymap.changes = bytes;
    editor.rest(editor.words.imported);
  } catch (error) {
    editor.rest(`${editor.words.notImported} ${messageOf(error)}`);
  }
  input.value = '';
}

/** What acts on the whole keymap. */
export function renderKeymapTools(editor: Editor): TemplateResult {
  const { words } = editor;
  const { keymap } = hotkeys;
  const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;
  const resetAll = (): void => {
    keymap.reset();
    editor.rest(words.wasReset);
  };
  const chooseFile = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).nextElementSibling as HTMLElement).click();
  return html`<label>
      <input type="checkbox" .checked=${live(keymap.singleKeys)} @change=${(event: Event) => (keymap.singleKeys = inputOf(event).checked)} />
      ${words.singleKeys}
    </label>
    <button @click=${resetAll}>${words.resetAll}</button>
    <button @click=${exportChanges}>${words.export}</button>
    <button @click=${chooseFile}>${words.import}</button>
    <input type="file" accept=".json,application/json" hidden @change=${(event: Event) => importChanges(editor, inputOf(event))} />`;
}
