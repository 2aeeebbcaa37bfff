import type { ReactiveController } from 'lit';
import { withinPatience } from '../../dom/patience.js';
import { reportProblem, tryMarkup } from '../../dom/report.js';
import { Sheet } from '../../features/commands/sheet.js';
import { messageOf } from '../../keys/error.js';
import { fetchJson } from '../../keys/json-file.js';
import type { KeysController } from '../shared/keys-controller.js';
import type { Host } from './view.js';

/** Follows help's `keymap`, and has the sheet of that file. */
export class SheetController implements ReactiveController {
  /** Missing while help is about the page. It is empty until its file has come. */
  sheet?: Sheet;
  state: 'coming' | 'failed' | 'there' = 'there';
  /** Settles once the file has come, has failed to, or is late. */
  ready = Promise.resolve();
  readonly #host: Host;
  readonly #keys: KeysController;
  readonly #onChange: () => void;
  #url?: string;
  #blocked?: string;

  constructor(host: Host, keys: KeysController, onChange: () => void) {
    this.#host = host;
    this.#keys = keys;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostUpdate(): void {
    if ((this.#host.keymap || undefined) !== this.#url) this.load();
    this.sheet?.showOn(this.#keys.state.settings.platform);
    if (this.#host.blocked !== this.#blocked) this.#block();
  }

  load(): void {
    const url = this.#host.keymap || undefined;
    this.#url = url;
    this.sheet = url ? new Sheet(this.#keys.state.settings) : undefined;
    this.state = url ? 'coming' : 'there';
    this.#block();
    if (url) this.ready = withinPatience(this.#fill(this.sheet!, url));
    this.#onChange();
  }

  #block(): void {
    const { blocked } = this.#host;
    const keymap = this.sheet?.edits.keymap;
    this.#blocked = blocked;
    keymap?.withdraw(this);
    if (blocked) tryMarkup(this.#host, () => keymap?.block(this, blocked));
  }

  async #fill(sheet: Sheet, url: string): Promise<void> {
    const report = (problem: unknown): void => reportProblem(this.#host, `keymap="${url}": ${messageOf(problem)}`);
    try {
      const keymap = await fetchJson(url);
      if (sheet !== this.sheet) return;
      sheet.load(keymap, report);
      this.state = 'there';
    } catch (error) {
      if (sheet !== this.sheet) return;
      this.state = 'failed';
      report(error);
    }
    this.#onChange();
  }
}
