import { createContext } from '@lit/context';
import { releaseKey } from '../../../dom/release.js';
import { type Cargo, type Slot, isBranch, slotsOf } from '../../../features/commands/cargo.js';
import type { Catalogue } from '../../../features/commands/contract.js';
import type { Edits, Plan, Resolution } from '../../../features/commands/edit.js';
import type { Import } from '../../../features/commands/import.js';
import type { Subject } from '../../../features/commands/subject.js';
import { record } from '../../../features/recording/on-page.js';
import type { Settings } from '../../../input/settings.js';
import type { Sequence } from '../../../keys/chord.js';
import { displayText } from '../../../keys/format.js';
import { parse } from '../../../keys/parse.js';
import { HELP_WORDS, type HelpWords } from '../../../words/english/help.js';
import { fill } from '../../../words/words.js';
import type { KeysController } from '../keys-controller.js';
import type { Wording } from '../wording.js';
import { pageSubject } from './page-subject.js';
import { objectionsTo, reportOn } from './sentences.js';

/** One answer to a question. */
export interface Choice {
  word: keyof HelpWords;
  /** What the word speaks of. */
  keys?: Sequence[];
  choose: () => void;
}

export type Activity =
  | { kind: 'recording'; slot: Slot; keys: string; stop: AbortController }
  | { kind: 'carrying'; cargo: Cargo }
  | { kind: 'deciding'; choices: Choice[] };

/** A board that takes commands. */
export interface DropZone {
  /** Marks what lies under a dragged command. */
  hover(x: number, y: number): void;
  /** Returns whether there is a cap at that point. */
  drop(cargo: Cargo, x: number, y: number): boolean;
  focus(): void;
}

interface EditorOptions {
  /** How a command is run from a list or a cap, where that is not by its keys. */
  run?: (command: string) => void;
  /** Gives another program's commands, while the editor is to work on those in place of the page's. */
  sheet?: () => Subject | undefined;
}

/** What a visitor is doing to the keymap. Help shares one with its board; a board alone has its own. */
export class Editor {
  readonly wording: Wording;
  readonly run: EditorOptions['run'];
  activity?: Activity;
  /** What to tell the visitor now. */
  message = '';
  zone?: DropZone;
  readonly #sheet: EditorOptions['sheet'];
  readonly #ofPage: Subject;
  readonly #keys: KeysController;
  readonly #watchers = new Set<() => void>();

  constructor(wording: Wording, keys: KeysController, { run, sheet }: EditorOptions = {}) {
    this.wording = wording;
    this.#keys = keys;
    this.run = run;
    this.#sheet = sheet;
    this.#ofPage = pageSubject(wording, keys);
  }

  get subject(): Subject {
    return this.#sheet?.() ?? this.#ofPage;
  }

  get catalogue(): Catalogue {
    return this.subject.catalogue;
  }

  get edits(): Edits {
    return this.subject.edits;
  }

  get words(): HelpWords {
    return this.wording.of(HELP_WORDS);
  }

  get settings(): Settings {
    return this.#keys.state.settings;
  }

  watch(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  nameOf(cargo: Cargo): string {
    if (!isBranch(cargo)) return this.catalogue.labelOf(cargo.command);
    return fill(this.words.moveSequences, { keys: this.display([cargo.steps]) });
  }

  display(keys: Sequence[]): string {
    const text = displayText(keys, this.settings.platform, this.wording.legends);
    // Unless it is isolated, `Ctrl+/` is drawn as `/+Ctrl` in a sentence that runs right to left.
    return this.wording.dir === 'rtl' ? `\u2066${text}\u2069` : text;
  }

  /** It is about a command's id, or about cargo. */
  phrase(word: keyof HelpWords, subject: string | Cargo, keys: Sequence[] = []): string {
    const name = this.nameOf(typeof subject === 'string' ? { command: subject } : subject);
    return fill(this.words[word], { name, keys: this.display(keys) });
  }

  /** Ends whatever is under way. */
  rest(message = ''): void {
    this.#begin(undefined, message);
  }

  /** The visitor has turned to something else. What they have recorded counts, and a question waits for them. */
  leave(): void {
    if (this.activity?.kind === 'recording') this.finishRecording();
    else if (this.activity?.kind === 'deciding') this.#notify();
    else this.rest();
  }

  async record(slot: Slot): Promise<void> {
    const recording: Activity = { kind: 'recording', slot, keys: '', stop: new AbortController() };
    this.#begin(recording, `${this.phrase('pressKeys', slot.command)} ${this.words.listening}`);
    const onStep = (keys: string): void => {
      recording.keys = keys;
      this.#notify();
    };
    const keys = await record({ signal: recording.stop.signal, onStep });
    if (this.activity !== recording) return;
    if (keys) this.finishRecording();
    else this.rest();
  }

  /** Takes the keys that have been pressed so far. */
  finishRecording(): void {
    if (this.activity?.kind !== 'recording') return;
    const { slot, keys } = this.activity;
    if (!keys) return this.rest();
    const steps = parse(keys)[0]!;
    const shorter = this.edits.beforeNavigation(steps);
    const useShorter: Choice | undefined = shorter && {
      word: 'useKeys',
      keys: [shorter],
      choose: () => this.put(slot, shorter),
    };
    this.#propose(this.edits.planPut(slot, steps), useShorter);
  }

  pickUp(cargo: Cargo): void {
    const locked = slotsOf(cargo).find(({ command }) => this.edits.keymap.isLocked(command));
    if (locked) this.rest(this.phrase('cannotChange', locked));
    else this.#begin({ kind: 'carrying', cargo }, this.phrase('chooseKey', cargo));
  }

  /** Gives a slot these keys or a branch this start, or with none, removes it. */
  put(cargo: Cargo, steps?: Sequence): void {
    this.#propose(this.edits.planPut(cargo, steps));
  }

  reset(command: string): void {
    this.#propose(this.edits.planReset(command));
  }

  resetAll(): void {
    this.edits.resetAll();
    this.rest(this.words.wasReset);
  }

  switchSingleKeys(isOn: boolean): void {
    this.edits.switchSingleKeys(isOn);
    this.rest();
  }

  /** A wrong file throws, and changes nothing. */
  importFile(bytes: ArrayBuffer): void {
    this.#proposeImport(this.edits.planImport(bytes));
  }

  undo(): void {
    this.edits.history.undo();
    this.rest(this.words.undone);
  }

  #proposeImport(plan: Import): void {
    const rest = this.edits.planRest(plan);
    this.#propose(plan, rest && { word: 'importRest', choose: () => this.#proposeImport(rest) });
  }

  /** Carries a plan out, or else asks about it. `lesser` is a way around what it runs into. */
  #propose(plan: Plan, lesser?: Choice): void {
    const objections = objectionsTo(plan, this);
    if (!objections) return this.#resolve(plan, 'keep');
    const choices = this.edits.resolutionsOf(plan).map((word) => ({ word, choose: () => this.#resolve(plan, word) }));
    this.#begin({ kind: 'deciding', choices: lesser ? [lesser, ...choices] : choices }, objections);
  }

  #resolve(plan: Plan, resolution: Resolution): void {
    const remarks = this.edits.apply(plan, resolution);
    this.rest(reportOn(plan, remarks, this));
  }

  #begin(activity: Activity | undefined, message: string): void {
    if (this.activity?.kind === 'recording') this.activity.stop.abort();
    this.activity = activity;
    this.message = message;
    this.#notify();
  }

  #notify(): void {
    for (const watcher of this.#watchers) watcher();
  }
}

export const editorContext = createContext<Editor, symbol>(releaseKey('editor'));
