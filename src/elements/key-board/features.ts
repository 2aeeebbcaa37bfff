import type { ReactiveController } from 'lit';
import type { BoardView, Feature } from './board-view.js';
import type { KeyBoard } from './key-board.js';

type FeatureEntry = [isWanted: (board: KeyBoard) => unknown, load: () => Promise<{ start(view: BoardView): Feature }>];

/** Which attribute loads which module. */
const FEATURES: FeatureEntry[] = [
  [(board) => board.theme === '3d', () => import('./features/theme-3d.js')],
  [(board) => board.size === 'phone' && !board.readonly, () => import('./features/long-press.js')],
  [(board) => board.speak || board.sounds, () => import('./features/voice.js')],
  [(board) => board.lesson, () => import('./features/lesson.js')],
  [(board) => board.hotkeys || board.editable, () => import('./features/commands.js')],
  [(board) => board.highlight, () => import('./features/highlight.js')],
  [(board) => board.querySelector('[keys],[command]'), () => import('./features/shortcut-caps.js')],
];

/** Starts and stops a board's features as its attributes change. */
export class FeatureController implements ReactiveController {
  readonly #view: BoardView;
  readonly #onError: (error: unknown) => void;
  readonly #running = new Map<FeatureEntry, Feature>();
  readonly #downloads = new Map<FeatureEntry, Promise<void>>();

  constructor(view: BoardView, onError: (error: unknown) => void) {
    this.#view = view;
    this.#onError = onError;
    view.host.addController(this);
  }

  /** In the table's order, whichever download came first. */
  get running(): Feature[] {
    return FEATURES.flatMap((entry) => this.#running.get(entry) ?? []);
  }

  /** One for each wanted feature. It settles once that has started, or failed to. */
  get downloads(): Promise<void>[] {
    return [...this.#downloads.values()];
  }

  /** Call it once the caps are drawn. */
  update(): void {
    for (const entry of FEATURES) {
      if (!this.#isWanted(entry)) this.#stop(entry);
      else if (!this.#downloads.has(entry)) this.#downloads.set(entry, this.#start(entry).catch(this.#onError));
    }
    for (const feature of this.#running.values()) feature.update?.();
  }

  /** Has the next update download again whatever failed. */
  forgetFailures(): void {
    for (const entry of FEATURES) if (!this.#running.has(entry)) this.#downloads.delete(entry);
  }

  hostDisconnected(): void {
    for (const entry of FEATURES) this.#stop(entry);
  }

  #isWanted([isWanted]: FeatureEntry): boolean {
    return this.#view.host.isConnected && !!isWanted(this.#view.host);
  }

  async #start(entry: FeatureEntry): Promise<void> {
    const module = await entry[1]();
    if (!this.#isWanted(entry) || this.#running.has(entry)) return;
    this.#setRunning(entry, module.start(this.#view));
  }

  #stop(entry: FeatureEntry): void {
    const feature = this.#running.get(entry);
    this.#downloads.delete(entry);
    if (!feature) return;
    this.#setRunning(entry);
    feature.stop?.();
  }

  #setRunning(entry: FeatureEntry, feature?: Feature): void {
    const { host } = this.#view;
    const root = host.shadowRoot!;
    const sheets = (): CSSStyleSheet[] => this.running.flatMap(({ styles }) => styles?.styleSheet ?? []);
    const before = sheets();
    if (feature) this.#running.set(entry, feature);
    else this.#running.delete(entry);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets.filter((sheet) => !before.includes(sheet)), ...sheets()];
    host.requestUpdate();
  }
}
