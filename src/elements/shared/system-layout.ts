import { isSelfContained } from '../../dom/held-downloads.js';
import { nearestLanguage } from '../../dom/tree.js';
import type { Platform } from '../../keys/platform.js';
import type { Layout } from '../../layouts/layout.js';
import { identifyLayout } from '../../layouts/system/identify.js';
import { systemKeyboard } from './system-keyboard.js';

/** The visitor's layout by what is known now. An element's language decides ties. */
export function visitorsLayout(element: Element, platform: Platform): Promise<Layout | undefined> {
  const visitor = { platform, languages: navigator.languages, pageLanguage: nearestLanguage(element) };
  return identifyLayout(systemKeyboard().evidence, visitor, !isSelfContained());
}

/** Follows the visitor's layout for one element. */
export class SystemLayout {
  /** Missing until it is known. */
  layout?: Layout;
  /** Resolves once what is known so far has been looked at. */
  settled: Promise<void>;
  readonly stop: () => void;

  readonly #host: Element & { requestUpdate(): void };
  readonly #platform: () => Platform;
  #questions = 0;

  constructor(host: Element & { requestUpdate(): void }, platform: () => Platform) {
    const keyboard = systemKeyboard();
    this.#host = host;
    this.#platform = platform;
    this.stop = keyboard.watch(() => {
      this.settled = this.#identify();
    });
    this.settled = keyboard.refresh().then(() => this.#identify());
  }

  async #identify(): Promise<void> {
    const question = ++this.#questions;
    const layout = await visitorsLayout(this.#host, this.#platform());
    if (question !== this.#questions || layout === this.layout) return;
    this.layout = layout;
    this.#host.requestUpdate();
  }
}
