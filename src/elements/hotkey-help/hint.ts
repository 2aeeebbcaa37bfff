import { type TemplateResult, html, nothing } from 'lit';
import { hotkeys } from '../../page/shared.js';
import { labelOf } from '../shared/commands/catalogue.js';

/** More would cover the page, and nobody reads them within a step's time. */
const MOST_SHOWN = 12;

/** The keys that may follow a sequence that has been started. */
export function renderHint(): TemplateResult {
  const { keys, next = [] } = hotkeys.pending ?? {};
  const rows = next
    .slice(0, MOST_SHOWN)
    .map(({ keys: rest, binding }) => html`<li><key-cap keys=${rest}></key-cap> <bdi>${labelOf(binding)}</bdi></li>`);
  return html`<div class="hint" part="hint" popover="manual" role="status">
    ${rows.length ? html`<key-cap keys=${keys!}></key-cap><ul>${rows}${next.length > MOST_SHOWN ? html`<li>…</li>` : nothing}</ul>` : nothing}
  </div>`;
}

export function toggleHint(root: ParentNode): void {
  const hint = root.querySelector<HTMLElement>('.hint');
  if (hint?.isConnected) hint.togglePopover(!!hint.firstElementChild);
}
