import { type ReactiveController, type TemplateResult, html, nothing } from 'lit';
import { closestAround, isElement, isVisible } from '../../dom/tree.js';
import { listenAround } from '../../dom/windows.js';
import { type Started, pageCommands } from '../../features/commands/commands.js';
import { MOST_ONWARD } from '../../features/commands/contract.js';
import type { HelpWords } from '../../words/english/help.js';
import type { Wording } from '../shared/wording.js';
import { caps } from './pieces.js';
import type { Host } from './view.js';

function renderChoices({ stepsDone, leadsTo }: Started): TemplateResult {
  const rows = leadsTo
    .slice(0, MOST_ONWARD)
    .map(({ steps, label }) => html`<li>${caps([steps.slice(stepsDone)])} <bdi>${label}</bdi></li>`);
  if (leadsTo.length > MOST_ONWARD) rows.push(html`<li>…</li>`);
  return html`${caps([leadsTo[0]!.steps.slice(0, stepsDone)])}<ul>${rows}</ul>`;
}

/** The next key may be pressed on a board, whose caps take clicks and pass the focus to and fro. */
function isAtBoard(event: FocusEvent | PointerEvent): boolean {
  const ends = [event.composedPath()[0], event.relatedTarget];
  return ends.filter(isElement).some((end) => closestAround(end, 'key-board'));
}

/** Shows the keys that may follow a sequence that has been started, and has it wait while they are read. */
export class HintController implements ReactiveController {
  readonly #host: Host;
  readonly #wording: Wording<HelpWords>;
  #started?: Started;
  /** The sequence that waits for this hint. */
  #waiting?: Started;
  #stopListening?: () => void;

  constructor(host: Host, wording: Wording<HelpWords>) {
    this.#host = host;
    this.#wording = wording;
    host.addController(this);
  }

  hostUpdate(): void {
    this.#started = this.#host.hints ? pageCommands().started(this.#wording.words) : undefined;
  }

  render(): TemplateResult {
    const started = this.#started;
    return html`<div class="hint" part="hint" popover="manual" role="status">${started?.leadsTo.length ? renderChoices(started) : nothing}</div>`;
  }

  hostUpdated(): void {
    this.#toggle();
    const started = this.#started;
    if (started && !started.firesByItself && this.#isShown()) this.#keepWaiting(started);
    else this.#endWait();
  }

  hostDisconnected(): void {
    this.#endWait();
  }

  get #hint(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('.hint');
  }

  #isShown(): boolean {
    const hint = this.#hint;
    return !!hint && isVisible(hint);
  }

  #toggle(): void {
    const hint = this.#hint;
    if (!hint?.isConnected) return;
    hint.hidden = !hint.firstElementChild;
    hint.togglePopover?.(!hint.hidden);
  }

  #keepWaiting(started: Started): void {
    started.prolong(() => this.#isShown());
    this.#waiting = started;
    this.#stopListening ??= listenAround(
      this.#host,
      'pointerdown focusin focusout',
      (event: FocusEvent | PointerEvent) => {
        if (!isAtBoard(event)) this.#endWait();
      },
    );
  }

  #endWait(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#waiting?.cancel();
    this.#waiting = undefined;
  }
}
