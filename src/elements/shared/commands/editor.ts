import { createContext } from '@lit/context';
import { releaseKey } from '../../../dom/release.js';
import { type Cargo, type Slot, isBranch, slotsOf } from '../../../features/commands/cargo.js';
import { pageCommands } from '../../../features/commands/commands.js';
import type { Edit, Resolution } from '../../../features/commands/edit.js';
import { record } from '../../../features/recording/on-page.js';
import type { Settings } from '../../../input/settings.js';
import type { Sequence } from '../../../keys/chord.js';
import { displayText } from '../../../keys/format.js';
import { parse } from '../../../keys/parse.js';
import { HELP_WORDS, type HelpWords } from '../../../words/english/help.js';
import { fill } from '../../../words/words.js';
import type { KeysController } from '../keys-controller.js';
import type { Wording } from '../wording.js';

export type Activity =
  | { kind: 'recording'; slot: Slot; keys: string; stop: AbortController }
  | { kind: 'carrying'; cargo: Cargo }
  | { kind: 'deciding'; edit: Edit; resolutions: Resolution[] };

/** A board that takes commands. */
export interface DropZone {
  /** Marks what lies under a dragged command. */
  hover(x: number, y: number): void;
  /** Returns whether there is a cap at that point. */
  drop(cargo: Cargo, x: number, y: number): boolean;
  focus(): void;
}

/** What a visitor is doing to the keymap. Help shares one with its board; a board alone has its own. */
export class Editor {
  readonly catalogue = pageCommands().newCatalogue();
  readonly edits = pageCommands().edits;
  readonly wording: Wording;
  /** How a command is run from a list or a cap, where that is not by its keys. */
  readonly run?: (command: string) => void;
  activity?: Activity;
  /** What to tell the visitor now. */
  message = '';
  zone?: DropZone;
  readonly #keys: KeysController;
  readonly #watchers = new Set<() => void>();

  constructor(wording: Wording, keys: KeysController, run?: (command: string) => void) {
    this.wording = wording;
    this.#keys = keys;
    this.run = run;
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

  async record(slot: Slot): Promise<void> {
    const recording: Activity = { kind: 'recording', slot, keys: '', stop: new AbortController() };
    this.#begin(recording, this.phrase('pressKeys', slot.command));
    const onStep = (keys: string): void => {
      recording.keys = keys;
      this.#notify();
    };
    const keys = await record({ signal: recording.stop.signal, onStep });
    if (this.activity !== recording) return;
    if (keys) this.put(slot, parse(keys)[0]);
    else this.rest();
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

  resolve(edit: Edit, resolution: Resolution): void {
    this.edits.apply(edit, resolution);
    this.rest(this.phrase(edit.keys.length ? 'changed' : 'unbound', edit.cargo, edit.keys));
  }

  #propose(edit: Edit): void {
    const objections = this.#objectionsTo(edit).join(' ');
    if (objections) this.#begin({ kind: 'deciding', edit, resolutions: this.edits.resolutionsOf(edit) }, objections);
    else this.resolve(edit, 'keep');
  }

  #objectionsTo({ cargo, rivals, blocked, reserved }: Edit): string[] {
    const lockedRivals = rivals.filter((rival) => this.edits.keymap.isLocked(rival.command));
    return [
      ...(blocked ? [this.phrase('blocked', cargo, [blocked])] : []),
      ...rivals.map((rival) => this.phrase('taken', rival.command, [rival.steps])),
      ...lockedRivals.map((rival) => this.phrase('cannotChange', rival.command)),
      ...(reserved ? [this.phrase('reserved', cargo, [reserved])] : []),
    ];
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
