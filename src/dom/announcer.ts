import { create } from './create.js';
import { statusEnd } from './status-end.js';

/**
 * In ms. A screen reader tells only of changes to a live region that it already knows, and Orca drops one that comes
 * amid many others, as when Shift renames every cap.
 */
export const SPEECH_DELAY = 150;

const OUT_OF_SIGHT = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** A piece of speech. Parts in different languages get different voices. */
export interface Speech {
  text: string;
  lang?: string;
}

/** A live region that only screen readers notice. */
export class Announcer {
  readonly #region = create('div', { role: 'status', 'aria-live': 'polite' });
  readonly #delay: number;
  #timesSaid = 0;
  #timer?: ReturnType<typeof setTimeout>;

  /** Of two that speak at one press, the one with the longer `delay` is heard last. */
  constructor(parent: ParentNode, delay = SPEECH_DELAY) {
    this.#delay = delay;
    this.#region.style.cssText = OUT_OF_SIGHT;
    parent.append(this.#region);
  }

  /** It takes the place of what has yet to be said. */
  say(...parts: Speech[]): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#write(parts), this.#delay);
  }

  remove(): void {
    clearTimeout(this.#timer);
    this.#region.remove();
  }

  #write(parts: Speech[]): void {
    this.#timesSaid++;
    const end = statusEnd(this.#timesSaid);
    const endOf = (index: number): string => (index === parts.length - 1 ? end : ' ');
    this.#region.replaceChildren(
      ...parts.map(({ text, lang }, index) => create('span', { lang }, text + endOf(index))),
    );
  }
}
