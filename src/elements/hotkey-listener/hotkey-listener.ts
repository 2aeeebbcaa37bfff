import { create } from '../../dom/create.js';
import { enhancements } from '../../dom/enhance.js';
import { hostOf } from '../../dom/tree.js';
import { LISTENER_OPTIONS } from '../../features/markup/governance.js';
import { pageKeys } from '../../features/page/page-keys.js';
import { warnOfSplitChord } from '../../keys/split-chord.js';
import { provide } from '../shared/context.js';
import { keysContext } from '../shared/keys-context.js';
import { PlainElement, reflectAttributes, takeOverEarlyProperties } from '../shared/plain-element.js';
import { css, restoreStyles, setStyles } from '../shared/sheet.js';

const ATTRIBUTE_TYPES = {
  ...LISTENER_OPTIONS,
  keys: String,
  keymap: String,
  storage: String,
  within: Boolean,
  exclusive: Boolean,
  swallow: Boolean,
  disabled: Boolean,
};

const styles = css`
  :host(:not([hidden])) {
    display: contents;
  }
`;

/**
 * A scope for shortcuts. It announces its `keys` by events, and governs the `data-hotkey` elements inside it.
 * It draws nothing, so it is a plain element: the small script needs no part of Lit but the context.
 *
 * @tagname hotkey-listener
 * @slot - Whatever it governs.
 *
 * @fires {CustomEvent<HotkeyDetail>} hotkey - A shortcut has fired. Also sent as `keydown:ctrl+d`, `keydown:ctrl-d` and `hotkey:save`, and later `keyup:ctrl+d`.
 * @fires {CustomEvent<HotkeyFireDetail>} hotkey-fire - The same, as `@github/hotkey` sends it, with `{ path }`. Does not bubble.
 * @fires {CustomEvent<HotkeyErrorDetail>} hotkey-error - Its markup or keymap is wrong, or changes can't be stored.
 */
export class HotkeyListener extends PlainElement {
  // A static field would compile to a static block, which Safari before 16.4 can't parse.
  static get observedAttributes(): string[] {
    return Object.keys(ATTRIBUTE_TYPES);
  }

  /**
   * The shortcuts that it announces, such as `ctrl+d, g i`.
   * @attr keys
   */
  declare keys: string | undefined;
  /**
   * Its shortcuts fire only in this mode, or these modes.
   * @attr mode
   */
  declare mode: string | undefined;
  /**
   * The URL of a keymap. A child `<script type="application/json">` does the same.
   * @attr keymap
   */
  declare keymap: string | undefined;
  /**
   * The localStorage key for a visitor's changes.
   * @attr storage
   */
  declare storage: string | undefined;
  /**
   * Among shortcuts for the same keys, the highest fires. Default: 0.
   * @attr priority
   */
  declare priority: number | undefined;
  /**
   * Milliseconds allowed for each step of a sequence. Default: 1,500.
   * @attr sequence-timeout
   */
  declare sequenceTimeout: number | undefined;
  /**
   * Its shortcuts fire only while the focus is inside it.
   * @attr within
   */
  declare within: boolean;
  /**
   * Every shortcut outside it is off.
   * @attr exclusive
   */
  declare exclusive: boolean;
  /**
   * Every other key is prevented too. Escape ends that, by removing this attribute.
   * @attr swallow
   */
  declare swallow: boolean;
  /**
   * Its shortcuts are off.
   * @attr disabled
   */
  declare disabled: boolean;
  /**
   * Its shortcuts fire on auto-repeat too.
   * @attr repeat
   */
  declare repeat: boolean;
  /**
   * Its shortcuts fire at once, without waiting for a longer sequence that begins with the same keys.
   * @attr immediate
   */
  declare immediate: boolean;
  /**
   * Its shortcuts fire in text fields too.
   * @attr in-fields
   */
  declare inFields: boolean;
  /**
   * Its shortcuts leave the browser's own action alone.
   * @attr allow-default
   */
  declare allowDefault: boolean;

  /** The host of the shadow root that it is in. */
  #host?: Element;
  #hasBeenConnected = false;
  #leavePage?: () => void;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    // Safari before 16.4 can't adopt a style sheet.
    if (root.adoptedStyleSheets) setStyles(root, [styles]);
    else root.append(create('style', {}, styles.cssText));
    root.append(document.createElement('slot'));
    const hears = (event: Event): boolean => !this.within || !!event.composedPath?.().includes(this);
    provide(this, keysContext, { keys: pageKeys(), hears });
  }

  /** @internal */
  connectedCallback(): void {
    this.#host = hostOf(this.getRootNode());
    this.#hasBeenConnected = true;
    takeOverEarlyProperties(this, HotkeyListener.observedAttributes);
    this.#leavePage = pageKeys().otherPages.enter(this);
    enhancements().watcher.adopt(this);
    enhancements().review(this);
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#leavePage?.();
    enhancements().watcher.abandon(this);
    // What was slotted through it stays on the page, and is no longer governed by it.
    if (this.#host) enhancements().review(this.#host);
    this.#host = undefined;
  }

  /** @internal */
  adoptedCallback(): void {
    restoreStyles(this.shadowRoot);
  }

  /** @internal */
  attributeChangedCallback(_name: string, before: string | null, now: string | null): void {
    if (this.#hasBeenConnected && before !== now) enhancements().review(this, ({ isGoverned }) => isGoverned);
  }
}

reflectAttributes(HotkeyListener, ATTRIBUTE_TYPES, (attribute, value) => {
  if (attribute === 'keys') warnOfSplitChord(value);
});

declare global {
  interface HTMLElementTagNameMap {
    'hotkey-listener': HotkeyListener;
  }
}
