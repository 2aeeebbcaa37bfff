import { type ReactiveController, type TemplateResult, html } from 'lit';
import type { BoardView } from './board-view.js';

/** Has the real keyboard type the board's layout, and draws the switch with which a visitor turns that off. */
export class RemapController implements ReactiveController {
  readonly #view: BoardView;
  #isOn = true;

  constructor(view: BoardView) {
    this.#view = view;
    view.host.addController(this);
  }

  hostUpdate(): void {
    const { remap, isConnected } = this.#view.host;
    if (remap && isConnected && this.#isOn) addEventListener('keydown', this.#remap, true);
    else this.hostDisconnected();
  }

  hostDisconnected(): void {
    removeEventListener('keydown', this.#remap, true);
  }

  renderSwitch(): TemplateResult[] {
    if (!this.#view.host.remap) return [];
    return [
      html`<button part="remap" role="switch" aria-checked=${this.#isOn} @click=${this.#toggle}><slot name="remap-label"><span lang="en">Remap my keyboard</span></slot></button>`,
    ];
  }

  readonly #remap = (event: KeyboardEvent): void => this.#view.keyboard.remap(event);

  readonly #toggle = (): void => {
    this.#isOn = !this.#isOn;
    this.#view.host.requestUpdate();
  };
}
