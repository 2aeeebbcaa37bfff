// What an input method is. It knows no DOM, so it is tested and scored in Node.
// docs/contributing.md tells how to add one.
import type { Layout } from '../../layouts/layout.js';
import type { TypedKey } from '../key-event.js';

/** What a key has done. */
export interface Outcome<State> {
  state: State;
  /** Text that is finished. It comes before whatever is still pending, and never changes again. */
  commit?: string;
}

/**
 * Turns keys into text. A state is never changed in place, and asking has no effect: a key may be tried and its
 * outcome thrown away, as when the page cancels it. Whatever is half typed is in the state.
 */
export interface InputMethod<State = unknown> {
  /** Nothing is pending. A state whose pending text is empty is replaced with this one when the visitor moves on. */
  readonly initial: State;
  /**
   * Takes a key, or passes it on with `undefined`: the pending text is then finished, and the key does what it always
   * does. `key.text` is what the layout types, with Shift, Caps Lock and dead keys applied, so a capital comes as one.
   * Backspace, Enter, Escape, arrows and chords have none, and come only while something is pending. Modifiers, the
   * number pad, and keys in a password, number, telephone, email or URL field never come.
   */
  key(state: State, key: TypedKey): Outcome<State> | undefined;
  /** The unfinished text, as the visitor sees it. */
  pending(state: State): string;
  /** What the pending text becomes if no more keys come. The state after that is `initial`. */
  finish(state: State): string;
}

/** The start of a text, spelt as a method takes it. */
export interface Spelling {
  text: string;
  /** What each key types before the method acts: jamo for Hangul, romaji for kana. */
  keys: string;
  /** The `script` that the keys need, or the method's own name where any of its scripts will do. */
  script: string;
}

/** What the methods that a layout asks for have in common. */
interface ScriptMethod<State> extends InputMethod<State> {
  /** What it writes, such as `hiragana`. `latin` is taken: that is no method at all. */
  readonly script: string;
  /** What the mode key shows meanwhile, if not its usual label. */
  readonly label?: string;
  /** What a cap that types `text` should show in this state, if not that text. It is asked of each cap, often. */
  legend?(state: State, text: string, board: { isPhone: boolean }): string | undefined;
  /** How to type the start of a text, for lessons. With no answer, they look for a key that types it as it is. */
  spell?(text: string): Spelling | undefined;
}

/**
 * A method whose pending text is ordinary text in the field, and is replaced as it grows: Hangul, kana, Telex.
 * When the visitor leaves the field, it becomes what `finish` gives. If a script moves the caret, it stays as it stands.
 * Its `key` has to take Backspace, to remove the last thing typed.
 */
export interface FieldMethod<State = unknown> extends ScriptMethod<State> {
  readonly pendingIn: 'field';
}

/** A part of the pending text that is converted as one. */
export interface Segment {
  text: string;
  /** The candidates are for this one. At most one segment is active. */
  isActive?: boolean;
}

export interface Candidate {
  text: string;
  /** The key that chooses it, such as `1`, if one does in this state. */
  label?: string;
  /** Shown beside it: a reading, or the rest of its code. */
  note?: string;
}

/** The candidates that show at one time. The method does the paging, since its keys choose within a page. */
export interface CandidatePage {
  /** Best first: at least one, and at most nine. */
  candidates: Candidate[];
  /** The index of the one that is highlighted and spoken, if any is. */
  selected?: number;
  hasPrevious: boolean;
  hasNext: boolean;
}

/**
 * A method whose pending text and candidates show on the board, so that the field gets only finished text, each
 * commit as one edit: pinyin, Zhuyin, Cangjie, kanji. Its `key` gives Space, digits, Enter, Escape, Backspace and the
 * arrows their meaning, and commits the oldest part of a text that grows too long. When the field is left or its form
 * is submitted, `finish` is committed, so that has to give what is shown and lose nothing.
 */
export interface BoardMethod<State = unknown> extends ScriptMethod<State> {
  readonly pendingIn: 'board';
  /** The language to draw and speak its text in, which decides the shapes of Han characters. */
  readonly lang: string;
  /** Whether a tap on Shift alone does what the mode key does. */
  readonly switchesWithShift?: boolean;
  /** The pending text in parts, which join to `pending`. Without this it is one part. */
  segments?(state: State): Segment[];
  /** `undefined` while there is nothing to choose from. */
  page(state: State): CandidatePage | undefined;
  /** A candidate has been tapped; `index` is within the page. What it does not cover stays pending. */
  choose(state: State, index: number): Outcome<State>;
  /** With no page that way, gives the same state. */
  turnPage(state: State, direction: 'previous' | 'next'): State;
  /**
   * Told of each outcome of `key` or `choose` that took effect, with the state before it. Only here may a method
   * remember a choice, to rank it first the next time. It keeps that in memory, and never stores or sends it.
   */
  learn?(before: State, outcome: Outcome<State>): void;
  /**
   * Downloads the rest of the dictionary, in an order that does not depend on what is typed. Called at the first key,
   * and at a later one if it has rejected. Keys go on meanwhile, so it reads in slices of under 50 ms, and every state
   * that was handed out stays valid and keeps its candidates.
   */
  loadMore?(): Promise<void>;
}

export type LayoutMethod = FieldMethod | BoardMethod;

/** What a method's `index.ts` exports. */
export interface MethodModule {
  /**
   * One method for each script that the mode key steps through, the usual one first. It is called once for a layout,
   * whose `lang` and `id` can choose a table, and all boards share the result. A first dictionary is downloaded here:
   * the board's `ready` and its keys wait for it. If this rejects, the board says so and types letters.
   */
  create(layout: Layout): LayoutMethod[] | Promise<LayoutMethod[]>;
}

/** The outcome of a key that types text, whether the method takes it or passes it on. */
export const outcomeOf = <State>(method: InputMethod<State>, state: State, key: TypedKey): Outcome<State> =>
  method.key(state, key) ?? { state: method.initial, commit: method.finish(state) + (key.text ?? '') };
