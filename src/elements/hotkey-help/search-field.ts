import { type TemplateResult, html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Editor } from '../shared/commands/editor.js';
import type { Finder } from './search/finder.js';

/** The panel's search field. A listed chord that is pressed in it is searched for. */
export function renderSearchField(editor: Editor, finder: Finder, root: ShadowRoot): TemplateResult {
  const ask = (query: string): void => {
    finder.ask(query);
    // On a phone it is the body that scrolls.
    for (const box of root.querySelectorAll('.list, .body')) box.scrollTop = 0;
  };
  const onInput = ({ target }: Event): void => ask((target as HTMLInputElement).value);
  const onKeyDown = (event: KeyboardEvent): void => {
    const query = editor.activity ? undefined : finder.chordAsQuery(event);
    if (!query) return;
    event.preventDefault();
    ask(query);
  };
  const label = editor.words.search;
  // Not `type="search"`: Chromium would take the first Escape to clear it.
  return html`<input class="search" role="searchbox" aria-label=${label} placeholder=${label} autocomplete="off" spellcheck="false"
    .value=${live(finder.query)} @focus=${finder.readAhead} @input=${onInput} @keydown=${onKeyDown} />`;
}
