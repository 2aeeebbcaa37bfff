import type { ReactiveController } from 'lit';
import { pageKeys } from '../../features/page/page-keys.js';
import type { Platform } from '../../keys/platform.js';
import { platformAround } from './named-platform.js';

/** Has the caps and boards inside its host drawn again when the host's `platform` changes. */
export class PlatformController implements ReactiveController {
  readonly #host: Element;
  #platform?: Platform;

  constructor(host: Element) {
    this.#host = host;
  }

  hostUpdate(): void {
    const platform = platformAround(this.#host);
    if (platform === this.#platform) return;
    this.#platform = platform;
    pageKeys().changed();
  }
}
