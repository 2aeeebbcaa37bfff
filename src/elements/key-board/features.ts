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
    const feature = module.start(this.#view);
    this.#running.set(entry, feature);
    if (feature.styles) this.#view.host.shadowRoot!.adoptedStyleSheets.push(feature.styles.styleSheet!);
    this.#view.host.requestUpdate();
  }

  #stop(entry: FeatureEntry): void {
    const feature = this.#running.get(entry);
    this.#downloads.delete(entry);
    if (!feature) return;
    this.#running.delete(entry);
    feature.stop?.();
    const root = this.#view.host.shadowRoot!;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== feature.styles?.styleSheet);
    this.#view.host.requestUpdate();
  }
}
