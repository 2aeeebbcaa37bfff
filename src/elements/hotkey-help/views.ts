import { withinPatience } from '../../dom/patience.js';
import { reportProblem } from '../../dom/report.js';
import { keepLoading } from '../../dom/retry.js';
import type { HelpWords } from '../../words/english/help.js';
import type { KeysController } from '../shared/keys-controller.js';
import type { Wording } from '../shared/wording.js';
import type { Palette } from './palette.js';
import type { Panel } from './panel.js';
import type { Host } from './view.js';

export type ViewName = 'panel' | 'palette';

/** Why a view is not there to be shown. */
export type Trouble = 'late' | 'failed';

/** The views of one `<hotkey-help>`. Each is a download of its own: most visitors never open help. */
export class Views {
  panel?: Panel;
  palette?: Palette;
  #badgesDownload?: Promise<void>;
  readonly #downloads = new Map<ViewName, Promise<void>>();
  readonly #troubles = new Map<ViewName, Trouble>();
  readonly #host: Host;
  readonly #wording: Wording<HelpWords>;
  readonly #keys: KeysController;

  constructor(host: Host, wording: Wording<HelpWords>, keys: KeysController) {
    this.#host = host;
    this.#wording = wording;
    this.#keys = keys;
  }

  /** Settles once the downloads that are under way have ended or are late, and the searches have ended. */
  get ready(): Promise<unknown> {
    return Promise.all([...this.#downloads.values(), this.#badgesDownload, this.panel?.ready, this.palette?.ready]);
  }

  troubleWith(name: ViewName): Trouble | undefined {
    return this[name] ? undefined : this.#troubles.get(name);
  }

  load(name: ViewName): void {
    if (this.#downloads.has(name)) return;
    // While it is tried again, the visitor is told that it is on its way.
    if (this.#troubles.has(name)) this.#note(name, 'late');
    this.#downloads.set(name, this.#awaitDownload(name));
  }

  /** Badges have no place in which to tell of trouble, so their download is tried again unasked. */
  loadBadges(): void {
    const download = async (): Promise<unknown> => {
      const { Badges } = await import('./badges/badges.js');
      return new Badges(this.#host, this.#keys);
    };
    this.#badgesDownload ??= withinPatience(keepLoading(this.#host, download));
  }

  #note(name: ViewName, trouble: Trouble): void {
    this.#troubles.set(name, trouble);
    this.#host.requestUpdate();
  }

  async #awaitDownload(name: ViewName): Promise<void> {
    await withinPatience(this.#download(name));
    if (!this[name] && !this.#troubles.has(name)) this.#note(name, 'late');
  }

  async #download(name: ViewName): Promise<void> {
    const host = this.#host;
    try {
      if (name === 'panel') {
        const { Panel } = await import('./panel.js');
        this.panel = new Panel(host, this.#wording, this.#keys);
        host.requestUpdate();
        await this.panel.ready;
      } else {
        const { Palette } = await import('./palette.js');
        this.palette = new Palette(host, this.#wording, this.#keys);
      }
      host.requestUpdate();
    } catch (error) {
      this.#downloads.delete(name);
      this.#note(name, 'failed');
      reportProblem(host, error);
    }
  }
}
