import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Whether a computed colour is light. Green carries most of the lightness; grey text on a white page stays below. */
function isLight(color: string): boolean {
  const [first = 0, second = 0] = color.match(/(?<![\w-])[\d.]+/g)?.map(Number) ?? [];
  if (color.startsWith('rgb')) return second > 160;
  if (color.startsWith('color')) return second > 0.63;
  return first > (color.startsWith('ok') ? 0.7 : 66);
}

/** Tells a dark page by its light text. Most dark pages never declare a `color-scheme`. */
export class SchemeController implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  #isDark?: boolean;

  constructor(host: ReactiveControllerHost & Element) {
    this.#host = host;
    host.addController(this);
  }

  get isDark(): boolean {
    this.#isDark ??= isLight(getComputedStyle(this.#host).color);
    return this.#isDark;
  }

  hostConnected(): void {
    this.#isDark = undefined;
  }

  /** For the `transitionend` of an element that inherits the text colour: the only event that tells of a change. */
  readonly refresh = ({ target, currentTarget }: Event): void => {
    if (target !== currentTarget) return;
    this.#isDark = undefined;
    this.#host.requestUpdate();
  };
}
