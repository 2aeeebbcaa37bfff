import { create } from '../../dom/create.js';
import { nearestLanguage } from '../../dom/tree.js';
import type { KeyChange } from '../../input/key-state.js';
import type { Platform } from '../../keys/platform.js';
import { english } from '../../layouts/english.js';
import { resolveTag } from '../../layouts/language.js';
import { loadLayout } from '../../layouts/load.js';
import { Names, loadNames } from '../../layouts/names.js';
import { type BoardKeys, boardContext } from '../shared/board-context.js';
import { request } from '../shared/context.js';
import { KeysController } from '../shared/keys-controller.js';
import { type KeyReader, type ShownKey, showKey } from '../shared/shown-key.js';
import { css, setStyles } from '../shared/sheet.js';
import { UnidentifiedKeys } from '../shared/unidentified-keys.js';
import { Wording } from '../shared/wording.js';
import type { Cap, Look } from './look.js';
import { styles as capStyles } from './styles.js';

const styles = css`
  :host([live]:not([hidden])) {
    display: block;
  }
  .live {
    display: grid;
    justify-items: center;
    font: var(--key-size, 8rem) / 1.3 var(--key-font, system-ui, sans-serif);
    letter-spacing: normal;
    text-indent: 0;
    text-transform: none;
  }
  .live kbd {
    display: grid;
    place-content: center;
    min-width: 1em;
    height: 1em;
    padding: 0 0.12em;
    border-bottom-width: var(--key-depth, 0.05em);
    border-radius: var(--key-radius, 0.16em);
    font: inherit;
    white-space: nowrap;
  }
  .legend {
    font-size: 0.6em;
  }
  .word {
    font-size: 0.26em;
  }
  .name {
    min-height: 1.5em;
    margin-top: 0.3em;
    font-size: max(1rem, 0.17em);
    line-height: 1.5;
    text-align: center;
  }
`;

const isWord = (legend: string): boolean => /^[\p{L}\d ]{3,}$/u.test(legend);

/** Shows the last key, as the nearest board has it. With no board, or a `lang` of its own, it shows what was typed. */
export class LiveLook implements Look {
  readonly #cap: Cap;
  readonly #controllers: (KeysController | UnidentifiedKeys | Wording)[];
  readonly #keys: KeysController;
  readonly #wording: Wording;
  readonly #legend = create('span');
  readonly #name = create('div', { class: 'name', part: 'name', dir: 'auto' });
  readonly #frame: HTMLElement;
  #own = { layout: english, names: new Names(english) };
  #ownTag = 'en';
  /** The last key, as a platform shows it. */
  #last?: (platform: Platform) => ShownKey;
  #heldCode?: string;

  constructor(cap: Cap, root: ShadowRoot) {
    const key = create('kbd', { part: 'key', dir: 'ltr', 'aria-hidden': 'true' }, this.#legend);
    this.#cap = cap;
    this.#wording = new Wording(cap, {});
    this.#frame = create('div', { class: 'live', translate: 'no' }, key, this.#name);
    setStyles(root, [capStyles, styles]);
    root.replaceChildren(this.#frame);

    const unidentified = new UnidentifiedKeys(
      cap,
      () => (this.#board() ?? this.#own).layout,
      (change) => this.#follow(change),
    );
    this.#keys = new KeysController(cap, { key: unidentified.read, change: () => cap.requestUpdate() });
    this.#controllers = [this.#keys, unidentified, this.#wording];
    for (const controller of this.#controllers) controller.hostConnected();
  }

  async draw(): Promise<void> {
    this.#wording.hostUpdate();
    const { platform } = this.#keys.state.settings;
    const { legend = '', name = '', lang = 'en' } = this.#last?.(platform) ?? {};
    this.#frame.lang = lang;
    this.#frame.classList.toggle('lit', this.#heldCode !== undefined);
    this.#legend.className = isWord(legend) ? 'word' : 'legend';
    this.#legend.textContent = legend;
    this.#name.textContent = name;
    await Promise.all([this.#loadNames(), this.#wording.ready]);
  }

  stop(): void {
    for (const controller of this.#controllers) controller.hostDisconnected();
    this.#cap.pressed = false;
  }

  /** Loads the names of the cap's language. If that fails, English ones do. */
  async #loadNames(): Promise<void> {
    const tag = resolveTag(nearestLanguage(this.#cap)) ?? 'en';
    if (tag === this.#ownTag || this.#board()) return;
    this.#ownTag = tag;
    const layout = await loadLayout(tag).catch(() => english);
    const names = await loadNames(layout);
    if (tag === this.#ownTag) this.#own = { layout, names };
  }

  #ownKeys(): Pick<BoardKeys, 'layout' | 'names'> & Pick<Wording, 'legends'> {
    const { layout, names } = this.#own;
    return { layout, names: names.withWords(this.#wording), legends: this.#wording.legends };
  }

  /** The board around the cap, or else the first in its listener or its tree. */
  #board(): BoardKeys | undefined {
    const cap = this.#cap;
    if (cap.lang) return undefined;
    const around = cap.closest('hotkey-listener') ?? (cap.getRootNode() as ParentNode);
    const board = cap.closest('key-board') ?? around.querySelector('key-board');
    return board ? request(board, boardContext) : undefined;
  }

  #follow(change: KeyChange): void {
    if (!change.down && change.code !== this.#heldCode) return;
    if (change.down) {
      const { layout, names, legends, level }: KeyReader = this.#board() ?? this.#ownKeys();
      this.#last = (platform) => showKey(change, { layout, names, legends, level }, platform);
    }
    this.#heldCode = change.down ? change.code : undefined;
    this.#cap.pressed = change.down;
    this.#cap.requestUpdate();
  }
}
