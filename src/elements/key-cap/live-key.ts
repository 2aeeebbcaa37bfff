import { ContextEvent } from '@lit/context';
import { type ReactiveController, type TemplateResult, css, html } from 'lit';
import { english } from '../../layouts/english.js';
import { resolveTag } from '../../layouts/language.js';
import { loadLayout } from '../../layouts/load.js';
import { Names, loadNames } from '../../layouts/names.js';
import { nearestLanguage } from '../../page/tree.js';
import { type BoardView, boardContext } from '../key-board/board-view.js';
import { type KeyReading, readKey } from '../key-board/read-key.js';
import { UnidentifiedKeys } from '../key-board/unidentified-keys.js';
import { type KeyChange, ScopeController } from '../shared/scope-controller.js';
import type { KeyCap } from './key-cap.js';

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

/** Shows the last key, as the nearest board has it. With no board, or a `lang` of its own, it shows what was typed. */
export class LiveKey implements ReactiveController {
  readonly #host: KeyCap;
  #own = { layout: english, names: new Names(english) };
  #ownTag = 'en';
  #last?: KeyReading;
  #heldCode?: string;

  constructor(host: KeyCap) {
    this.#host = host;
    const keys = new UnidentifiedKeys(
      host,
      () => (this.#board() ?? this.#own).layout,
      (change) => this.#show(change),
    );
    new ScopeController(host, { onKey: keys.read });
    host.shadowRoot!.adoptedStyleSheets.push(styles.styleSheet!);
    host.addController(this);
    host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#heldCode = undefined;
    this.#host.pressed = false;
  }

  /** Loads the names of the cap's language. If that fails, English ones do. */
  async loadNames(): Promise<void> {
    const tag = resolveTag(nearestLanguage(this.#host)) ?? 'en';
    if (tag === this.#ownTag || this.#board()) return;
    this.#ownTag = tag;
    const layout = await loadLayout(tag).catch(() => english);
    const names = await loadNames(layout);
    if (tag === this.#ownTag) this.#own = { layout, names };
  }

  render(): TemplateResult {
    const { legend = '', name = '', lang = 'en' } = this.#last ?? {};
    const kind = /^[\p{L}\d ]{3,}$/u.test(legend) ? 'word' : 'legend';
    return html`<div class="live ${this.#heldCode === undefined ? '' : 'lit'}" lang=${lang} translate="no">
      <kbd part="key" dir="ltr" aria-hidden="true"><span class=${kind}>${legend}</span></kbd>
      <div class="name" part="name" dir="auto">${name}</div>
    </div>`;
  }

  /** The board around the cap, or else the first in its listener or its tree. */
  #board(): BoardView | undefined {
    const host = this.#host;
    const around = host.closest('hotkey-listener') ?? (host.getRootNode() as ParentNode);
    const board = host.lang ? null : (host.closest('key-board') ?? around.querySelector('key-board'));
    let view: BoardView | undefined;
    board?.dispatchEvent(new ContextEvent(boardContext, host, (provided) => (view = provided)));
    return view;
  }

  #show(change: KeyChange): void {
    const host = this.#host;
    if (!host.live || (!change.down && change.code !== this.#heldCode)) return;
    if (change.down) this.#last = readKey(change, this.#board() ?? this.#own);
    this.#heldCode = change.down ? change.code : undefined;
    host.pressed = change.down;
    host.requestUpdate();
    void this.loadNames();
  }
}
