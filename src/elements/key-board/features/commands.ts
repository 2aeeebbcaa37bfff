import { type TemplateResult, css, html } from 'lit';
import { listen, undoAll } from '../../../dom/listen.js';
import { isWithin, setAttribute } from '../../../dom/tree.js';
import { focusFor, listenAround } from '../../../dom/windows.js';
import { type Cargo, isBranch, isSameSlot, slotsOf } from '../../../features/commands/cargo.js';
import { type KeyEffect, MOST_ONWARD } from '../../../features/commands/contract.js';
import { keymapStorage } from '../../../features/storage/storage.js';
import type { Chord } from '../../../keys/chord.js';
import type { Stroke } from '../../../keys/stroke.js';
import { dragCommand } from '../../shared/commands/drag.js';
import { editorBarStyles } from '../../shared/commands/editor-bar-styles.js';
import { EditorBar } from '../../shared/commands/editor-bar.js';
import { type DropZone, Editor, editorContext } from '../../shared/commands/editor.js';
import { request } from '../../shared/context.js';
import type { BoardCap, BoardHandle, Feature } from '../contracts.js';
import { NO_EFFECT, effectsOfCaps, strokeOf } from './cap-commands.js';
import { commandStyles } from './commands-styles.js';

function noteOf({ runs, leadsTo }: KeyEffect): string | undefined {
  if (runs) return leadsTo.length ? `${runs.label}…` : runs.label;
  const [first] = leadsTo;
  if (!first) return undefined;
  if (leadsTo.length === 1) return `${first.label}…`;
  // The first key of several sequences goes by their heading, if they share one.
  return leadsTo.every(({ group }) => group === first.group) ? `${first.group}…` : '…';
}

/** Orca reads a button's description in place of a name of one character. */
const withShortName = (name: string, description: string): string =>
  [...name].length === 1 ? `${name}: ${description}` : description;

/** Writes on each cap the command that it would run, and with `editable`, lets commands be moved. */
class CommandNotes implements Feature, DropZone {
  readonly styles = css`${commandStyles}${editorBarStyles}`;
  readonly #board: BoardHandle;
  readonly #editor: Editor;
  /** Inside help, the editor is help's, and so are the bar and the claim to storage. */
  readonly #ownBar?: EditorBar;
  readonly #stopListening: () => void;
  #leaveStorage?: () => void;
  #effects = new Map<BoardCap, KeyEffect>();
  /** What each cap shows, so that a change to one command touches no other cap. */
  readonly #written = new WeakMap<BoardCap, string>();
  /** The first steps of a sequence, where caps are chosen and not pressed. */
  #trail: { chord: Chord; stroke: Stroke }[] = [];

  constructor(board: BoardHandle) {
    const { host } = board;
    const shared = request(host, editorContext);
    this.#board = board;
    this.#editor = shared ?? new Editor(board.wording, board.keys);
    this.#ownBar = shared ? undefined : new EditorBar(this.#editor);
    this.#editor.zone = this;
    const update = (): void => host.requestUpdate();
    this.#stopListening = undoAll([
      this.#editor.watch(update),
      listen(host, 'pointerdown', (event: PointerEvent) => this.#onPointerDown(event)),
      this.#ownBar && listen(host, 'keydown', this.#ownBar.onKeyDown),
      this.#ownBar && listenAround(host, 'focusin focusout', update),
    ]);
  }

  /** Whether a cap is a key to press, and not a command to choose. */
  get #isLive(): boolean {
    return !this.#board.host.editable && !this.#editor.run;
  }

  render(): TemplateResult {
    const bar = this.#board.host.editable ? this.#ownBar : undefined;
    return html`${bar?.render(this.#editor.words.boardHint)}`;
  }

  update(): void {
    const board = this.#board;
    const { host } = board;
    const { catalogue } = this.#editor;
    if (this.#ownBar && !isWithin(focusFor(host), host)) catalogue.standAtFocus();
    this.#keepChanges(host.editable && !!this.#ownBar);
    const trail = this.#trail.map(({ stroke }) => stroke);
    this.#effects = effectsOfCaps(board, catalogue, { trail, isLive: this.#isLive });
    for (const [cap, effect] of this.#effects) this.#write(cap, effect);
    this.#ownBar?.updated(host.shadowRoot!);
  }

  press(cap: BoardCap): boolean {
    const editor = this.#editor;
    const { activity } = editor;
    const { chord, runs, leadsTo } = this.#effects.get(cap) ?? NO_EFFECT;
    // While keys are being recorded, caps are how a visitor without a keyboard presses them.
    if (!chord || this.#isLive || activity?.kind === 'recording') return false;
    const cargo = this.#cargoOn(cap);
    const carried = activity?.kind === 'carrying' ? activity.cargo : undefined;
    if (carried && !(cargo && this.#isInside(carried))) {
      this.#putDown(carried, cap);
    } else if (runs && !this.#board.host.editable) {
      editor.run!(runs.command);
    } else {
      if (leadsTo.length) this.#trail.push({ chord, stroke: strokeOf(this.#board, cap) });
      else if (!runs) this.#trail = [];
      if (cargo) editor.pickUp(cargo);
      else editor.rest();
    }
    return true;
  }

  hold(cap: BoardCap): boolean {
    return this.press(cap);
  }

  stop(): void {
    this.#stopListening();
    this.#keepChanges(false);
    if (this.#editor.zone === this) this.#editor.zone = undefined;
    for (const cap of this.#board.caps) this.#write(cap, NO_EFFECT);
  }

  hover(x: number, y: number): void {
    const target = this.#capAt(x, y);
    for (const cap of this.#board.caps) cap.element.toggleAttribute('data-target', cap === target);
  }

  drop(cargo: Cargo, x: number, y: number): boolean {
    const cap = this.#capAt(x, y);
    if (cap) this.#putDown(cargo, cap);
    return !!cap;
  }

  focus(): void {
    this.#board.caps.find(({ element }) => element.tabIndex === 0)?.element.focus();
  }

  #keepChanges(isWanted: boolean): void {
    if (isWanted) {
      this.#leaveStorage ??= keymapStorage().claim(this.#board.host, null);
    } else {
      this.#leaveStorage?.();
      this.#leaveStorage = undefined;
    }
  }

  /** What can be picked up from a cap: its command, or all that begins with its key. */
  #cargoOn(cap: BoardCap): Cargo | undefined {
    if (!this.#board.host.editable) return undefined;
    const { runs, leadsTo } = this.#effects.get(cap) ?? NO_EFFECT;
    if (!leadsTo.length) return runs;
    return this.#editor.edits.branchOf(runs ? [runs, ...leadsTo] : leadsTo, this.#trail.length + 1);
  }

  /** Choosing a branch also shows its next steps, so that one of those can be chosen in its place. */
  #isInside(cargo: Cargo): boolean {
    return isBranch(cargo) && cargo.steps.length === this.#trail.length;
  }

  #isCarried({ runs, leadsTo }: KeyEffect): boolean {
    const { activity } = this.#editor;
    const shown = leadsTo[0] ?? runs;
    return !!shown && activity?.kind === 'carrying' && slotsOf(activity.cargo).some((slot) => isSameSlot(shown, slot));
  }

  #write(cap: BoardCap, effect: KeyEffect): void {
    const { element } = cap;
    const { chord, runs, leadsTo, isReserved } = effect;
    const note = noteOf(effect);
    const meaning = runs ? note : leadsTo.map(({ label }, index) => (index < MOST_ONWARD ? label : '…')).join(', ');
    const warning = isReserved ? this.#editor.phrase('reserved', '', [[chord!]]) : '';
    const description = [meaning, warning].filter(Boolean).join('. ');
    const isCarried = this.#isCarried(effect);
    const spoken = description && withShortName(this.#board.faceOf(cap.code).name, description);

    const shown = JSON.stringify([note, spoken, isCarried]);
    if (shown === this.#written.get(cap)) return;
    this.#written.set(cap, shown);
    this.#board.note(cap, note);
    setAttribute(element, 'aria-description', spoken);
    setAttribute(element, 'title', description);
    element.toggleAttribute('data-command', !!note);
    element.toggleAttribute('data-reserved', isReserved);
    element.toggleAttribute('data-carried', isCarried);
    if (!cap.isOfPad) element.part.toggle('reserved', isReserved);
  }

  /** A cap that can take a command. */
  #capAt(x: number, y: number): BoardCap | undefined {
    const hit = this.#board.host.shadowRoot!.elementFromPoint(x, y);
    return this.#board.caps.find((cap) => cap.element.contains(hit) && this.#effects.get(cap)?.chord);
  }

  #putDown(cargo: Cargo, cap: BoardCap): void {
    const effect = this.#effects.get(cap)!;
    const isInside = this.#isInside(cargo);
    if (isInside) this.#trail.pop();
    const steps = [...this.#trail.map(({ chord }) => chord), effect.chord!];
    const isBack = !isInside && this.#isCarried(effect);
    if (isBack) this.#editor.rest();
    else this.#editor.put(cargo, steps);
  }

  #onPointerDown(event: PointerEvent): void {
    const { host, caps } = this.#board;
    const cap = caps.find(({ element }) => event.composedPath().includes(element));
    const cargo = cap && this.#cargoOn(cap);
    if (cargo && this.#editor.activity?.kind !== 'recording') dragCommand(event, this.#editor, cargo, host.shadowRoot!);
  }
}

export const start = (board: BoardHandle): Feature => new CommandNotes(board);
