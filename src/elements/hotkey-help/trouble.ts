import { type TemplateResult, html, nothing } from 'lit';
import { HELP_WORDS } from '../../words/english/help.js';
import { LOADING_WORDS } from '../../words/english/loading.js';
import type { Wording } from '../shared/wording.js';

/** Says that a download is still on its way, or with `tryAgain`, that it has failed. */
export function renderTrouble(wording: Wording, tryAgain?: () => void): TemplateResult {
  const { stillLoading, retry } = wording.of(LOADING_WORDS);
  return html`<p id="notice" role="alert">${tryAgain ? wording.of(HELP_WORDS).helpFailed : stillLoading}</p>
    ${tryAgain ? html`<button @click=${tryAgain}>${retry}</button>` : nothing}`;
}
