import { ContextProvider } from '@lit/context';
import { enhancements } from '../../page/enhance.js';
import { hasFlag } from '../../page/governance.js';
import { hotkeys } from '../../page/shared.js';
import { hostOf } from '../../page/tree.js';
import { scopeContext } from '../shared/scope.js';

const ATTRIBUTE_TYPES = {
  keys: String,
  mode: String,
  keymap: String,
  storage: String,
  priority: Number,
  'sequence-timeout': Number,
  within: Boolean,
  exclusive: Boolean,
  swallow: Boolean,
  disabled: Boolean,
  repeat: Boolean,
  'in-fields': Boolean,
  'allow-default': Boolean,
};

const propertyOf = (attribute: string): string =>
  attribute.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());

let styles: CSSStyleSheet | undefined;

/** A server has no `HTMLElement`, and importing this module there must not throw. */
const ElementBase = globalThis.HTMLElement ?? Object;

/**
 * A scope for shortcuts. It announces its `keys` by events, and governs the `data-hotkey` elements inside it.
 * It draws nothing, so it is a plain element: the small script needs no part of Lit but the context.
 *
 * @tagname hotkey-listener
 * @slot - Whatever it governs.
 *
 * @fires {CustomEvent<HotkeyDetail>} hotkey - A shortcut has fired. Also sent as `keydown:ctrl+d`, `keydown:ctrl-d` and `hotkey:save`, and later `keyup:ctrl+d`.
 * @fires {CustomEvent<HotkeyFireDetail>} hotkey-fire - The same, as `@github/hotkey` sends it. Does not bubble.
 * @fires {CustomEvent<HotkeyErrorDetail>} hotkey-error - Its markup or keymap is wrong, or changes can't be stored.
 */
export class HotkeyListener extends ElementBase {
  static readonly observedAttributes = Object.keys(ATTRIBUTE_TYPES);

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
   * Its shortcuts fire in text fields too.
   * @attr in-fields
   */
  declare inFields: boolean;
  /**
   * Its shortcuts leave the browser's own action alone.
   * @attr allow-default
   */
  declare allowDefault: boolean;

  readonly #provider: ContextProvider<typeof scopeContext, HotkeyListener>;
  /** Set while it is connected. */
  #root?: Node;

  static {
    for (const [attribute, type] of Object.entries(ATTRIBUTE_TYPES)) {
      Object.defineProperty(this.prototype, propertyOf(attribute), {
        get(this: Element) {
          if (type === Boolean) return hasFlag(this, attribute);
          return this.hasAttribute(attribute) ? type(this.getAttribute(attribute)) : undefined;
        },
        set(this: Element, value: string | number | boolean | string[] | null | undefined) {
          if (value === undefined || value === null || value === false) this.removeAttribute(attribute);
          else this.setAttribute(attribute, value === true ? '' : [value].flat().join(', '));
        },
      });
    }
  }

  constructor() {
    super();
    if (!styles) (styles = new CSSStyleSheet()).replaceSync(':host(:not([hidden])){display:contents}');
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [styles];
    root.append(document.createElement('slot'));
    this.#provider = new ContextProvider(this, {
      context: scopeContext,
      initialValue: { hotkeys, hears: (event) => !this.within || event.composedPath?.().includes(this) },
    });
  }

  /** @internal */
  connectedCallback(): void {
    this.#takeOverEarlyProperties();
    this.#root = this.getRootNode();
    this.#provider.hostConnected();
    enhancements().watcher.adopt(this);
    enhancements().refresh(this);
  }

  /** @internal */
  disconnectedCallback(): void {
    const host = hostOf(this.#root);
    this.#root = undefined;
    enhancements().watcher.abandon(this);
    // What was slotted through it stays on the page, and is no longer governed by it.
    if (host) enhancements().refresh(host);
  }

  /** @internal */
  attributeChangedCallback(_name: string, before: string | null, now: string | null): void {
    if (this.#root && before !== now) enhancements().refresh(this);
  }

  /** A property that was set before the element was defined hides its accessor. */
  #takeOverEarlyProperties(): void {
    for (const property of HotkeyListener.observedAttributes.map(propertyOf)) {
      if (!Object.hasOwn(this, property)) continue;
      const value: unknown = Reflect.get(this, property);
      Reflect.deleteProperty(this, property);
      Reflect.set(this, property, value);
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'hotkey-listener': HotkeyListener;
  }
}
