import { reportProblem } from '../../dom/report.js';
import type { Platform } from '../../keys/platform.js';
import { PlainElement, reflectAttributes, takeOverEarlyProperties } from '../shared/plain-element.js';
import type { Look, LookClass } from './look.js';
import { downloadLookFor, isOfPad, lookFor, needsLook } from './looks.js';

const ATTRIBUTE_TYPES = { code: String, keys: String, command: String, live: Boolean, platform: String };

/** A pad's cap types its own text, which the browser's translator would replace. */
function keepFromTranslation(cap: HTMLElement): void {
  if (isOfPad(cap) && !cap.hasAttribute('translate')) cap.setAttribute('translate', 'no');
}

/**
 * One key of a board or of a custom pad; on its own, a shortcut in a line of text or the last key pressed.
 * It is a plain element, so that a page with one cap downloads no Lit.
 *
 * @tagname key-cap
 *
 * @attr {string} words - Words to use in place of its own, as JSON.
 * @attr {boolean} pressed - Present while the key is down.
 *
 * @fires hotkey-error - `keys` or `code` cannot be read: `{ message }`.
 *
 * @slot - In a pad, the legend; with no `code`, `keys` or `command`, also what the cap types. Elsewhere, what shows when there are no keys to draw.
 *
 * @csspart key - Each key of a shortcut, or the large key of `live`.
 * @csspart name - The name under the key of `live`.
 *
 * @cssprop [--key-size=8rem] - The height of the key of `live`.
 * @cssprop [--key-radius=0.32em] - The radius of a key's corners.
 * @cssprop [--key-depth=2px] - The height of a key's front edge.
 * @cssprop [--key-font=system-ui, sans-serif] - The font family.
 * @cssprop [--key-fade=600ms] - How long a key takes to fade after its release.
 * @cssprop --key-background - The colour of a key.
 * @cssprop --key-edge-color - The colour of its edge.
 * @cssprop --key-color - The colour of its legend.
 * @cssprop --key-pressed-background - The colour of a pressed key.
 */
export class KeyCap extends PlainElement {
  static readonly observedAttributes = [...Object.keys(ATTRIBUTE_TYPES), 'words'];

  /**
   * The key's place on the keyboard, as `KeyboardEvent.code` names it.
   * @attr code
   */
  declare code: string | undefined;
  /**
   * A shortcut to draw in the platform's symbols.
   * @attr keys
   */
  declare keys: string | undefined;
  /**
   * The id of a command whose current keys to draw.
   * @attr command
   */
  declare command: string | undefined;
  /**
   * Shows the last key pressed, large, with its name.
   * @attr live
   */
  declare live: boolean;
  /**
   * The system whose symbols it draws. Default: that of the board or help around it, or else the visitor's.
   * @attr platform
   */
  declare platform: Platform | undefined;

  #look?: Look;
  #update?: Promise<boolean>;
  #isUpdateDue = false;

  /** Whether the key is down. */
  get pressed(): boolean {
    return this.hasAttribute('pressed');
  }

  set pressed(isDown: boolean) {
    this.toggleAttribute('pressed', isDown);
  }

  /** Resolves once the cap is drawn. */
  get updateComplete(): Promise<boolean> {
    return this.#update ?? Promise.resolve(true);
  }

  /** Has the cap drawn again, if what it shows has changed. */
  requestUpdate(): void {
    if (this.#isUpdateDue || !needsLook(this)) return;
    keepFromTranslation(this);
    if (!this.shadowRoot) this.attachShadow({ mode: 'open' });
    this.#isUpdateDue = true;
    this.#update = this.#drawSoon();
  }

  connectedCallback(): void {
    if (!needsLook(this)) return;
    takeOverEarlyProperties(this, Object.keys(ATTRIBUTE_TYPES));
    this.requestUpdate();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#look?.stop();
    this.#look = undefined;
  }

  /** @internal */
  attributeChangedCallback(): void {
    this.requestUpdate();
  }

  async #drawSoon(): Promise<boolean> {
    await Promise.resolve();
    this.#isUpdateDue = false;
    try {
      while (!lookFor(this)) await downloadLookFor(this);
      // The cap may have gone meanwhile.
      if (needsLook(this)) await this.#wear(lookFor(this)!).draw();
    } catch (error) {
      reportProblem(this, error);
    }
    return true;
  }

  #wear(Wanted: LookClass): Look {
    const worn = this.#look;
    if (worn?.constructor === Wanted) return worn;
    this.#look?.stop();
    this.#look = new Wanted(this, this.shadowRoot!);
    return this.#look;
  }
}

reflectAttributes(KeyCap, ATTRIBUTE_TYPES);

declare global {
  interface HTMLElementTagNameMap {
    'key-cap': KeyCap;
  }
}
