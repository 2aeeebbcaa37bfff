import { type TemplateResult, html, nothing } from 'lit';
import { HELP_WORDS, type HelpWords } from '../../words/english/help.js';
import { LOADING_WORDS } from '../../words/english/loading.js';
import type { Wording } from '../shared/wording.js';
import { iconButton } from './pieces.js';
import type { ViewName, Views } from './views.js';

/** Says that a download is still on its way, or with `tryAgain`, that it has failed. */
export function renderTrouble(wording: Wording, tryAgain?: () => void): TemplateResult {
  const { stillLoading, retry } = wording.of(LOADING_WORDS);
  return html`<p id="notice" role="alert">${tryAgain ? wording.of(HELP_WORDS).helpFailed : stillLoading}</p>
    ${tryAgain ? html`<button @click=${tryAgain}>${retry}</button>` : nothing}`;
}

/** What the visitor is told in place of a view that has not come. Only a dialog has `close`. */
export function renderNotice(
  views: Views,
  name: ViewName,
  wording: Wording<HelpWords>,
  close?: () => void,
): TemplateResult {
  const hasFailed = views.troubleWith(name) === 'failed';
  const { words } = wording;
  return html`<div class="notice" part="panel" lang=${wording.lang}>
    ${renderTrouble(wording, hasFailed ? () => views.load(name) : undefined)}
    ${close ? iconButton('close', words.close, close) : nothing}
  </div>`;
}
