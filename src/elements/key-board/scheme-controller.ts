import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** On the CIELAB scale of 0 to 100. Grey text on a white page stays below it. */
const LIGHT_TEXT = 66;

/** Darkens the board where the page's text is light. Most dark pages never declare a `color-scheme`. */
export class SchemeController implements ReactiveController {
  #sensor?: HTMLElement;
  #isStale = false;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  /** The styles give `sensor` the page's text colour as `lab()`, and a transition that tells when it changes. */
  watch(sensor: HTMLElement): void {
    this.#sensor = sensor;
    sensor.addEventListener('transitionend', ({ target }) => target === sensor && this.#read());
    this.#read();
  }

  hostConnected(): void {
    this.#isStale = true;
  }

  hostUpdated(): void {
    if (this.#isStale) this.#read();
  }

  #read(): void {
    if (!this.#sensor) return;
    const lightness = Number(/[\d.]+/.exec(getComputedStyle(this.#sensor).color)?.[0]);
    this.#sensor.classList.toggle('dark', lightness > LIGHT_TEXT);
    this.#isStale = false;
  }
}
