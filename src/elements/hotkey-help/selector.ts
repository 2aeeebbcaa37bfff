// The choice of which commands help lists: those that are active, all, or those of one mode.
import { type TemplateResult, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Selection } from '../../features/commands/contract.js';
import type { Editor } from '../shared/commands/editor.js';

function select(editor: Editor, selection: Selection): void {
  editor.catalogue.selection = selection;
  editor.leave();
}

export function renderSelector(editor: Editor): TemplateResult | typeof nothing {
  const { catalogue, words } = editor;
  const ofPage: [string, Selection][] = editor.subject.isOfPage ? [[words.activeNow, 'active']] : [];
  const choices: [string, Selection][] = [
    ...ofPage,
    [words.all, 'all'],
    ...catalogue.modes().map((mode): [string, Selection] => [mode, { mode }]),
  ];
  if (choices.length === 1) return nothing;
  const onChange = ({ target }: Event): void =>
    select(editor, choices[(target as HTMLSelectElement).selectedIndex]![1]);
  const shown = JSON.stringify(catalogue.selection);
  const options = choices.map(
    ([text, selection]) => html`<option .selected=${live(JSON.stringify(selection) === shown)}>${text}</option>`,
  );
  return html`<select aria-label=${words.show} @change=${onChange}>${options}</select>`;
}

/** For a search whose only matches are in other modes or places. */
export function renderShowAll(editor: Editor, root: ShadowRoot): TemplateResult {
  const onClick = (): void => {
    select(editor, 'all');
    // The button is about to go, and the focus would go with it.
    root.querySelector<HTMLElement>('.top .search')!.focus();
  };
  return html`<button class="show-all" @click=${onClick}>${editor.words.showAll}</button>`;
}
