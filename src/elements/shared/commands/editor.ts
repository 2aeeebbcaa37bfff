import { createContext } from '@lit/context';
import {
  type Edit,
  type Resolution,
  applyEdit,
  defaultKeys,
  keysNow,
  planEdit,
  resolutionsOf,
} from '../../../hotkeys/edit.js';
import type { Sequence } from '../../../keys/chord.js';
import { parse } from '../../../keys/parse.js';
import { spell } from '../../../keys/spell.js';
import { record } from '../../../page/extras.js';
import { hotkeys } from '../../../page/shared.js';
import { Catalogue, keysText, labelOf } from './catalogue.js';
import { type Words, fill } from './words.js';

/** One alternative of a command, or with no `steps`, one that it is yet to get. */
export interface Slot {
  command: string;
  steps?: Sequence;
}

export type Activity =
  | { kind: 'recording'; slot: Slot; keys: string; stop: AbortController }
  | { kind: 'carrying'; slot: Slot }
  | { kind: 'deciding'; edit: Edit; resolutions: Resolution[] };

/** A board that takes commands. */
export interface DropZone {
  /** Marks what lies under a dragged command. */
  hover(x: number, y: number): void;
  /** Returns whether there is a cap at that point. */
  drop(x: number, y: number): boolean;
  focus(): void;
}

/** What a visitor is doing to the keymap. Help shares one with its board; a board alone has its own. */
export class Editor {
  readonly catalogue = new Catalogue();
  activity?: Activity;
  /** What to tell the visitor now. */
  message = '';
  zone?: DropZone;
  readonly #words: () => Words;
  readonly #watchers = new Set<() => void>();

  /** `run` is how a command is run from a list or a cap, where that is not by its keys. */
  constructor(
    words: () => Words,
    readonly run?: (command: string) => void,
  ) {
    this.#words = words;
  }

  get words(): Words {
    return this.#words();
  }

  watch(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  nameOf(command: string): string {
    const bindings = hotkeys.registry.withId(command).sort((a, b) => this.catalogue.compare(a, b));
    return bindings[0] ? labelOf(bindings[0]) : command;
  }

  phrase(word: keyof Words, command: string, keys: Sequence[] = []): string {
    return fill(this.words[word], { name: this.nameOf(command), keys: keysText(keys) });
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

  pickUp(slot: Slot): void {
    if (hotkeys.keymap.isLocked(slot.command)) this.rest(this.phrase('cannotChange', slot.command));
    else this.#begin({ kind: 'carrying', slot }, this.phrase('chooseKey', slot.command));
  }

  /** Gives a slot these keys, or with none, removes it. */
  put({ command, steps: old }: Slot, steps?: Sequence): void {
    const now = keysNow(hotkeys, command);
    const index = old ? now.findIndex((other) => spell([other]) === spell([old])) : -1;
    const keys = [...now];
    keys.splice(index < 0 ? now.length : index, 1, ...(steps ? [steps] : []));
    this.#propose(planEdit(hotkeys, command, keys));
  }

  reset(command: string): void {
    this.#propose(planEdit(hotkeys, command, defaultKeys(hotkeys, command)));
  }

  resolve(edit: Edit, resolution: Resolution): void {
    applyEdit(hotkeys, edit, resolution);
    this.rest(this.phrase(edit.keys.length ? 'changed' : 'unbound', edit.command, edit.keys));
  }

  #propose(edit: Edit): void {
    const { command, rivals, blocked, reserved } = edit;
    const resolutions = resolutionsOf(hotkeys, edit);
    const objections = [
      ...(blocked ? [this.phrase('blocked', command, [blocked])] : []),
      ...rivals.map((rival) => this.phrase('taken', rival.command, [rival.steps])),
      ...rivals.flatMap((rival) =>
        hotkeys.keymap.isLocked(rival.command) ? [this.phrase('cannotChange', rival.command)] : [],
      ),
      ...(reserved ? [this.phrase('reserved', command, [reserved])] : []),
    ];
    if (!objections.length) this.resolve(edit, 'keep');
    else this.#begin({ kind: 'deciding', edit, resolutions }, objections.join(' '));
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

export const editorContext = createContext<Editor>(Symbol.for('keyboard-elements.editor'));
