import type { ReactiveController } from 'lit';
import { oncePerPage } from '../../../dom/release.js';
import { isVisible } from '../../../dom/tree.js';
import { pageKeys } from '../../../features/page/page-keys.js';
import type { KeysController } from '../../shared/keys-controller.js';
import { addStyles } from '../../shared/sheet.js';
import type { Host } from '../view.js';
import { BadgeLayer } from './layer.js';
import { watchLoneHold } from './lone-hold.js';
import { badgeStyles } from './styles.js';

/** A page may have one help for itself and another in a dialog. One of them draws for both. */
const pagesWithBadges = (): WeakSet<Document> => oncePerPage('badges', () => new WeakSet());

/** Shows each element's keys on it, while `mod` is held alone. */
export class Badges implements ReactiveController {
  readonly #host: Host;
  readonly #keys: KeysController;
  #stopWatching?: () => void;

  constructor(host: Host, keys: KeysController) {
    this.#host = host;
    this.#keys = keys;
    addStyles(host.shadowRoot!, badgeStyles);
    host.addController(this);
  }

  hostConnected(): void {
    this.#watchIf(this.#host.badges);
  }

  hostUpdate(): void {
    this.#watchIf(this.#host.badges && this.#host.isConnected);
  }

  hostDisconnected(): void {
    this.#watchIf(false);
  }

  #watchIf(isWanted: boolean): void {
    if (isWanted) {
      this.#stopWatching ??= watchLoneHold(this.#host, this.#keys, () => this.#show());
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }

  /** Returns the undo. */
  #show(): (() => void) | undefined {
    const page = this.#host.ownerDocument;
    const element = this.#host.renderRoot.querySelector<HTMLElement>('.badges');
    if (!element || !isVisible(this.#host) || pagesWithBadges().has(page)) return undefined;
    // To look at the badges is not to tap the modifier, which may be a shortcut.
    pageKeys().interruptTap();
    const layer = new BadgeLayer(element, this.#keys.real);
    pagesWithBadges().add(page);
    return () => {
      pagesWithBadges().delete(page);
      layer.close();
    };
  }
}
