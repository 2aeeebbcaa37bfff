import { reportProblem } from '../../dom/report.js';
import type { HelpWords } from '../../words/english/help.js';
import type { KeysController } from '../shared/keys-controller.js';
import type { Wording } from '../shared/wording.js';
import type { Palette } from './palette.js';
import type { Panel } from './panel.js';
import type { Host } from './view.js';

export type ViewName = 'panel' | 'palette';

/** The views of one `<hotkey-help>`. Each is a download of its own: most visitors never open help. */
export class Views {
  panel?: Panel;
  palette?: Palette;
  readonly #downloads = new Map<ViewName, Promise<void>>();
  readonly #parts: [Host, Wording<HelpWords>, KeysController];

  constructor(host: Host, wording: Wording<HelpWords>, keys: KeysController) {
    this.#parts = [host, wording, keys];
  }

  /** Settles once the downloads that are under way have ended, and so have the searches. */
  get ready(): Promise<unknown> {
    return Promise.all([...this.#downloads.values(), this.panel?.ready, this.palette?.ready]);
  }

  load(name: ViewName): void {
    if (!this.#downloads.has(name)) this.#downloads.set(name, this.#download(name));
  }

  async #download(name: ViewName): Promise<void> {
    const [host] = this.#parts;
    try {
      if (name === 'panel') {
        const { Panel } = await import('./panel.js');
        this.panel = new Panel(...this.#parts);
      } else {
        const { Palette } = await import('./palette.js');
        this.palette = new Palette(...this.#parts);
      }
      host.requestUpdate();
    } catch (error) {
      this.#downloads.delete(name);
      reportProblem(host, error);
    }
  }
}
