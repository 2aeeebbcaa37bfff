import { type ReactiveController, type TemplateResult, html } from 'lit';
import type { BoardView } from './board-view.js';

/** Has the real keyboard type the board's layout, and draws the switch with which a visitor turns that off. */
export class RemapController implements ReactiveController {
  readonly #view: BoardView;
  readonly #pages = new Set<Document>();
  #isOn = true;

  constructor(view: BoardView) {
    this.#view = view;
    view.host.addController(this);
  }

  hostUpdate(): void {
    const { remap, isConnected } = this.#view.host;
    if (!remap || !isConnected || !this.#isOn) return this.hostDisconnected();
    this.#listenIn(window);
    addEventListener('blur', this.#listenInFrames);
  }

  hostDisconnected(): void {
    removeEventListener('blur', this.#listenInFrames);
    for (const page of this.#pages) page.defaultView?.removeEventListener('keydown', this.#remap, true);
    this.#pages.clear();
  }

  renderSwitch(): TemplateResult[] {
    if (!this.#view.host.remap) return [];
    return [
      html`<button part="remap" role="switch" aria-checked=${this.#isOn} @click=${this.#toggle}><slot name="remap-label"><span lang="en">Remap my keyboard</span></slot></button>`,
    ];
  }

  #listenIn(view: Window): void {
    this.#pages.add(view.document);
    view.addEventListener('keydown', this.#remap, true);
  }

  /** The window blurs as the focus goes into a frame, whose keys never reach it. */
  readonly #listenInFrames = (): void => {
    for (const page of this.#pages) if (!page.defaultView) this.#pages.delete(page);
    for (const { contentDocument } of document.querySelectorAll('iframe')) {
      if (contentDocument?.defaultView) this.#listenIn(contentDocument.defaultView);
    }
  };

  readonly #remap = (event: KeyboardEvent): void => this.#view.keyboard.remap(event);

  readonly #toggle = (): void => {
    this.#isOn = !this.#isOn;
    this.#view.host.requestUpdate();
  };
}
