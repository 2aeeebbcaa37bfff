import { type TemplateResult, html, nothing } from 'lit';
import type { HelpWords } from '../../words/english/help.js';
import type { Wording } from '../shared/wording.js';
import { iconButton } from './pieces.js';
import { renderTrouble } from './trouble.js';
import type { ViewName, Views } from './views.js';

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
