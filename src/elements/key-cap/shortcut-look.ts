import { create } from '../../dom/create.js';
import { watchLanguage } from '../../dom/language-watcher.js';
import { reportProblem } from '../../dom/report.js';
import { keepLoading } from '../../dom/retry.js';
import { ancestorsOf, nearestLanguage } from '../../dom/tree.js';
import { Follower } from '../../input/follower.js';
import type { KeyChange } from '../../input/key-state.js';
import type { Press } from '../../input/press.js';
import type { Sequence } from '../../keys/chord.js';
import { readShortcut } from '../../keys/grammar.js';
import { knowsAllNames, loadAllNames } from '../../keys/load-names.js';
import { isPosition } from '../../keys/names.js';
import { KeysController } from '../shared/keys-controller.js';
import { setStyles } from '../shared/sheet.js';
import type { CapWording } from './cap-wording.js';
import type { Cap, Look } from './look.js';
import { drawShortcut } from './shortcut-caps.js';
import { styles } from './styles.js';
import type { VisitorLegends } from './visitor-legends.js';

const hasPosition = (alternatives: Sequence[]): boolean =>
  alternatives.flat().some(({ keys }) => keys.some(isPosition));

const asksForShortcut = ({ keys, command }: Cap): boolean => !!(keys || command);

const mayHaveWords = (element: Element): boolean => 'words' in element || element.hasAttribute('words');

const isPlainEnglish = (cap: Cap): boolean =>
  /^(en\b|$)/i.test(nearestLanguage(cap)) && !ancestorsOf(cap).some(mayHaveWords);

/** Draws a cap's shortcut, and lights each step as it is pressed. */
export class ShortcutLook implements Look {
  protected readonly cap: Cap;
  protected readonly root: ShadowRoot;
  readonly #keys: KeysController;
  readonly #stopWatching: () => void;
  #wording?: CapWording;
  #alternatives: Sequence[] = [];
  #chords: HTMLElement[][] = [];
  #drawnFrom?: string;
  #follower?: Follower;
  #isLit = false;
  #legends?: VisitorLegends;
  #legendsToCome?: Promise<void>;

  constructor(cap: Cap, root: ShadowRoot) {
    this.cap = cap;
    this.root = root;
    setStyles(root, [styles]);
    this.#keys = new KeysController(cap, {
      key: (change, press) => this.#follow(change, press),
      change: () => this.#onChange(),
    });
    this.#keys.hostConnected();
    this.#stopWatching = watchLanguage(cap, () => cap.requestUpdate());
  }

  async draw(): Promise<void> {
    this.#wording?.hostUpdate();
    await Promise.all([this.#drawKeys(), this.#translate()]);
  }

  async #drawKeys(): Promise<void> {
    try {
      this.#show(this.#read());
    } catch (error) {
      this.#show([]);
      if (knowsAllNames()) return reportProblem(this.cap, error);
      await keepLoading(this.cap, () => loadAllNames().then(() => this.draw()));
    }
  }

  stop(): void {
    this.#keys.hostDisconnected();
    this.#stopWatching();
    void this.#legendsToCome?.then(() => this.#legends?.stop());
    if (this.#isLit) this.cap.pressed = false;
  }

  /** The keys that the cap's own attributes name. */
  protected get written(): string | undefined {
    const { keys, code } = this.cap;
    return keys || (code && `[${code}]`);
  }

  /** All that `fill` depends on, apart from the shortcut. */
  protected readSurroundings(): unknown {
    return asksForShortcut(this.cap);
  }

  protected fill(shortcut: HTMLElement | undefined): void {
    const slot = create('slot');
    const fallback = asksForShortcut(this.cap) ? slot : create('kbd', { part: 'key' }, slot);
    this.root.replaceChildren(shortcut ?? fallback);
  }

  /** The cap shows English meanwhile. */
  async #translate(): Promise<void> {
    if (this.#wording) return this.#wording.ready;
    if (isPlainEnglish(this.cap)) return;
    const { CapWording } = await import('./cap-wording.js');
    this.#wording ??= new CapWording(this.cap);
    if (this.cap.isConnected) await this.draw();
  }

  #read(): Sequence[] {
    const { state } = this.#keys;
    const { command } = this.cap;
    const bound = command ? state.keysOf(command) : undefined;
    return bound ?? readShortcut(this.written || [], state.settings);
  }

  /** Most changes on a page are to other shortcuts, and leave this cap as it is. */
  #show(alternatives: Sequence[]): void {
    const { state } = this.#keys;
    if (hasPosition(alternatives)) this.#legendsToCome ??= this.#loadLegends();
    const shown = this.#legends?.apply(alternatives) ?? alternatives;
    const drawnFrom = JSON.stringify([
      alternatives,
      shown,
      state.settings.platform,
      this.readSurroundings(),
      this.#wording?.signature,
    ]);
    if (drawnFrom !== this.#drawnFrom) {
      const { element, chords } = drawShortcut(shown, state.settings.platform, this.#wording);
      this.#drawnFrom = drawnFrom;
      this.#alternatives = alternatives;
      this.#chords = chords;
      this.#follower = new Follower(this.#keys.real, alternatives);
      this.fill(alternatives.length ? element : undefined);
    }
    this.#light();
  }

  /** If the download fails, positions keep their US legends. */
  async #loadLegends(): Promise<void> {
    const module = await import('./visitor-legends.js').catch(() => undefined);
    this.#legends = module && new module.VisitorLegends(this.cap, () => this.#keys.real.settings.platform);
  }

  #follow({ down }: KeyChange, press: Press): void {
    if (down) this.#follower?.keyDown(press);
    else this.#follower?.keyUp(press);
    this.#light();
  }

  /** The engine resolves a press after the cap has heard of it, and only then knows how far a sequence has come. */
  #onChange(): void {
    this.#light();
    this.cap.requestUpdate();
  }

  #light(): void {
    const progress = this.#alternatives.map((steps) => this.#follower!.progress(steps));
    const isLit = progress.some(Boolean);
    if (!isLit && !this.#isLit) return;
    this.#isLit = isLit;
    this.cap.pressed = isLit;
    this.#chords.forEach((steps, alternative) => {
      steps.forEach((chord, step) => chord.classList.toggle('lit', step + 1 === progress[alternative]));
    });
  }
}
