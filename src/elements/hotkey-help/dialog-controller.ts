import { type ReactiveController, type TemplateResult, html, nothing } from 'lit';
import { withinPatience } from '../../dom/patience.js';
import { isVisible } from '../../dom/tree.js';
import { windowOf } from '../../dom/windows.js';
import type { HelpWords } from '../../words/english/help.js';
import type { Wording } from '../shared/wording.js';
import { watchForMovingOn } from './moving-on.js';
import { renderNotice } from './notice.js';
import { rememberFocus } from './return-focus.js';
import { addStandIn, isOutOfSight } from './stand-in.js';
import type { Host } from './view.js';
import type { ViewName, Views } from './views.js';

/** In ms. The letters that follow the palette's shortcut must not reach the page's shortcuts, so it can't wait long. */
const PALETTE_PATIENCE = 50;

const controllers = new WeakMap<Element, DialogController>();

/** Opens and closes the dialog of a `<hotkey-help>`, and draws it. */
export class DialogController implements ReactiveController {
  readonly #host: Host;
  readonly #views: Views;
  readonly #wording: Wording<HelpWords>;
  /** What the dialog holds, or held last. */
  #viewName: ViewName = 'panel';
  /** `opening` is while it waits for its view. With `notice`, it is open and tells why that has not come. */
  #state: 'closed' | 'opening' | 'notice' | 'open' = 'closed';
  /** Only the latest request to open counts. */
  #requests = 0;
  #returnFocus?: () => void;
  #sight?: IntersectionObserver;
  /** The copy that shows the dialog while the host is out of sight. */
  #standIn?: Host;
  #isStandIn = false;

  constructor(host: Host, views: Views, wording: Wording<HelpWords>) {
    this.#host = host;
    this.#views = views;
    this.#wording = wording;
    controllers.set(host, this);
    host.addController(this);
  }

  get #dialog(): HTMLDialogElement | null {
    return this.#host.renderRoot?.querySelector('dialog');
  }

  async show(name: ViewName): Promise<void> {
    if (this.#standIn?.isConnected) return controllers.get(this.#standIn)!.show(name);
    if (name !== this.#viewName) this.#shut();
    this.#requests++;
    const request = this.#requests;
    this.#viewName = name;
    if (this.#state === 'closed') this.#state = 'opening';
    this.#wording.forgetFailure();
    this.#views.load(name);
    this.#host.requestUpdate();
    const stopWatching = watchForMovingOn(this.#host);
    await Promise.allSettled([this.#untilDrawn()]);
    const hasMovedOn = stopWatching();
    if (request !== this.#requests || this.#state !== 'opening') return;
    if (hasMovedOn) this.close();
    else await this.#open();
  }

  close(): void {
    this.#shut();
    this.#standIn?.close();
    this.#standIn = undefined;
    if (this.#isStandIn) this.#host.remove();
  }

  hostUpdated(): void {
    if (this.#state !== 'notice' || !this.#views[this.#viewName]) return;
    // The view is about the place where the focus was, so it starts from there.
    this.#shut();
    void this.show(this.#viewName);
  }

  hostDisconnected(): void {
    this.close();
  }

  render(): TemplateResult {
    const onClose = (): void => {
      // The event comes late, and by then it may have been asked for again.
      if (this.#returnFocus && !this.#dialog?.open) this.close();
    };
    const onPointerDown = ({ target }: Event): void => {
      // A press on the backdrop has the dialog itself for its target.
      if (target === this.#dialog) this.close();
    };
    const onCancel = (event: Event): void => {
      // A file chooser that is dismissed sends one too.
      if (event.target !== this.#dialog) return;
      // Closed from here, the selection is back before the next key.
      event.preventDefault();
      this.close();
    };
    const { words } = this.#wording;
    const name = this.#viewName;
    const isNotice = this.#state === 'notice';
    const kind = isNotice ? 'waiting' : name;
    return html`<dialog part="dialog" class=${kind === 'panel' ? '' : kind}
      aria-label=${name === 'palette' ? words.palette : words.title} aria-describedby=${isNotice ? 'notice' : nothing}
      @cancel=${onCancel} @close=${onClose} @pointerdown=${onPointerDown}>
      ${isNotice ? renderNotice(this.#views, name, this.#wording, () => this.close()) : nothing}
      ${this.#state === 'open' ? this.#views[name]?.render() : nothing}
    </dialog>`;
  }

  #untilDrawn(): Promise<unknown> {
    const { updateComplete } = this.#host;
    return this.#viewName === 'palette' ? withinPatience(updateComplete, PALETTE_PATIENCE) : updateComplete;
  }

  #shut(): void {
    const returnFocus = this.#returnFocus;
    this.#state = 'closed';
    this.#returnFocus = undefined;
    this.#sight?.disconnect();
    this.#dialog?.close();
    this.#views[this.#viewName]?.end();
    if (this.#host.isConnected) returnFocus?.();
  }

  async #open(): Promise<void> {
    const host = this.#host;
    if (!host.isConnected || (host.inline && this.#viewName === 'panel')) return this.close();
    if (!this.#isStandIn && isOutOfSight(host)) return this.#handOver();
    const view = this.#views[this.#viewName];
    const state = view ? 'open' : 'notice';
    this.#state = state;
    view?.begin();
    host.requestUpdate();
    await this.#untilDrawn();
    const dialog = this.#dialog;
    if (this.#state !== state || !dialog || dialog.open) return;
    this.#returnFocus = rememberFocus(host);
    dialog.showModal();
    this.#watchSight(dialog);
  }

  /** A menu closes after a click on the button in it. */
  #watchSight(dialog: HTMLDialogElement): void {
    const view = windowOf(dialog);
    this.#sight = new view.IntersectionObserver(() => {
      if (dialog.open && !isVisible(dialog)) void this.#handOver();
    });
    this.#sight.observe(dialog);
  }

  async #handOver(): Promise<void> {
    // The whole body is hidden, so there is nowhere to show it.
    if (this.#isStandIn) return this.close();
    this.#shut();
    this.#standIn = addStandIn(this.#host);
    const controller = controllers.get(this.#standIn)!;
    controller.#isStandIn = true;
    await controller.show(this.#viewName);
  }
}
