import type { ReactiveController } from 'lit';
import { type Styles, setStyles, stylesOf } from '../shared/sheet.js';
import type { BoardHandle, Feature, FeatureModule, Panels } from './contracts.js';
import { FEATURES, type FeatureEntry } from './features.js';

/** A feature that has come once starts within a board's first update. */
const modules = new Map<FeatureEntry, FeatureModule>();

/** Starts and stops a board's features as its attributes change. */
export class FeatureController implements ReactiveController {
  readonly #board: BoardHandle;
  readonly #onError: (error: unknown) => void;
  readonly #started = new Map<FeatureEntry, Feature>();
  readonly #downloads = new Map<FeatureEntry, Promise<void>>();
  readonly #failed = new Set<FeatureEntry>();
  #running: Feature[] = [];
  /** The element's styles, which come before any feature's. */
  #ownStyles?: Styles[];

  constructor(board: BoardHandle, onError: (error: unknown) => void) {
    this.#board = board;
    this.#onError = onError;
    board.host.addController(this);
  }

  /** In the table's order, whichever download came first. */
  get running(): readonly Feature[] {
    return this.#running;
  }

  /** Those that run, and stand-ins for those on their way. */
  get panels(): Panels[] {
    return FEATURES.flatMap((entry) => this.#started.get(entry) ?? this.#standInFor(entry) ?? []);
  }

  /** Those under way. None of them rejects. */
  get downloads(): Promise<void>[] {
    return [...this.#downloads.values(), ...this.running.flatMap(({ ready }) => ready ?? [])];
  }

  get isAwaitingCaps(): boolean {
    return [...this.#downloads.keys()].some(({ bringsCaps }) => bringsCaps);
  }

  /** Whether an update would start or stop a feature. */
  get isOutdated(): boolean {
    return FEATURES.some((entry) => this.#isWanted(entry) !== this.#isTakenUp(entry));
  }

  /** Resolves once those that keys need, and that the next update asks for, are running or have failed. */
  async untilKeysAreServed(): Promise<void> {
    const { host } = this.#board;
    await host.updateComplete;
    await Promise.all([...this.#downloads].flatMap(([{ takesKeys }, download]) => (takesKeys ? download : [])));
    await host.updateComplete;
  }

  /** Has the next update download again whatever failed. */
  forgetFailures(): void {
    this.#failed.clear();
  }

  hostUpdate(): void {
    for (const entry of FEATURES) {
      if (this.#isWanted(entry)) this.#start(entry);
      else this.#stop(entry);
    }
    this.#applyStyles();
  }

  hostDisconnected(): void {
    for (const entry of FEATURES) this.#stop(entry);
    this.#applyStyles();
  }

  #isWanted(entry: FeatureEntry): boolean {
    return this.#board.host.isConnected && !!entry.isWanted(this.#board);
  }

  #isTakenUp(entry: FeatureEntry): boolean {
    return this.#started.has(entry) || this.#downloads.has(entry) || this.#failed.has(entry);
  }

  #standInFor(entry: FeatureEntry): Panels | undefined {
    const isOnItsWay = this.#downloads.has(entry) || entry.isExpected?.(this.#board);
    return isOnItsWay ? entry.standIn?.(this.#board) : undefined;
  }

  #start(entry: FeatureEntry): void {
    if (this.#isTakenUp(entry)) return;
    const module = modules.get(entry);
    if (module) {
      const feature = module.start(this.#board);
      this.#started.set(entry, feature);
      this.#listRunning();
      if (this.#board.field) feature.expect?.(this.#board.field);
    } else {
      this.#downloads.set(entry, this.#download(entry));
    }
  }

  #stop(entry: FeatureEntry): void {
    const feature = this.#started.get(entry);
    this.#downloads.delete(entry);
    this.#failed.delete(entry);
    if (!feature) return;
    this.#started.delete(entry);
    this.#listRunning();
    feature.stop?.();
  }

  async #download(entry: FeatureEntry): Promise<void> {
    try {
      modules.set(entry, await entry.load());
    } catch (error) {
      this.#failed.add(entry);
      if (!entry.isOptional) this.#onError(error);
    }
    this.#downloads.delete(entry);
    this.#board.host.requestUpdate();
  }

  #listRunning(): void {
    this.#running = FEATURES.flatMap((entry) => this.#started.get(entry) ?? []);
  }

  #applyStyles(): void {
    const root = this.#board.host.shadowRoot!;
    const worn = stylesOf(root);
    this.#ownStyles ??= worn;
    const wanted = [...this.#ownStyles, ...this.#running.flatMap(({ styles }) => styles ?? [])];
    // Setting the same styles again would restyle every cap.
    const isWorn = wanted.length === worn.length && wanted.every((styles, index) => styles === worn[index]);
    if (!isWorn) setStyles(root, wanted);
  }
}
