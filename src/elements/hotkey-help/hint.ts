import { type TemplateResult, html, nothing } from 'lit';
import { type Started, pageCommands } from '../../features/commands/commands.js';
import { MOST_ONWARD } from '../../features/commands/contract.js';
import { caps } from './pieces.js';

function renderChoices({ stepsDone, leadsTo }: Started): TemplateResult {
  const rows = leadsTo
    .slice(0, MOST_ONWARD)
    .map(({ steps, label }) => html`<li>${caps([steps.slice(stepsDone)])} <bdi>${label}</bdi></li>`);
  if (leadsTo.length > MOST_ONWARD) rows.push(html`<li>…</li>`);
  return html`${caps([leadsTo[0]!.steps.slice(0, stepsDone)])}<ul>${rows}</ul>`;
}

/** The keys that may follow a sequence that has been started. */
export function renderHint(): TemplateResult {
  const started = pageCommands().started();
  return html`<div class="hint" part="hint" popover="manual" role="status">${started?.leadsTo.length ? renderChoices(started) : nothing}</div>`;
}

export function toggleHint(root: ParentNode): void {
  const hint = root.querySelector<HTMLElement>('.hint');
  if (!hint?.isConnected) return;
  hint.hidden = !hint.firstElementChild;
  hint.togglePopover?.(!hint.hidden);
}
