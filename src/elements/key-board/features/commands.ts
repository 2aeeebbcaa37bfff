import { ContextEvent } from '@lit/context';
import { type TemplateResult, css, html, nothing } from 'lit';
import type { Cursor } from '../../../hotkeys/trie.js';
import type { Chord } from '../../../keys/chord.js';
import { spell } from '../../../keys/spell.js';
import { keymapStorage } from '../../../page/keymap-storage.js';
import { listen, undoAll } from '../../../page/listen.js';
import { hotkeys } from '../../../page/shared.js';
import { isWithin, setAttribute } from '../../../page/tree.js';
import { groupOf, labelOf } from '../../shared/commands/catalogue.js';
import { dragCommand } from '../../shared/commands/drag.js';
import { EditorBar, editorBarStyles } from '../../shared/commands/editor-bar.js';
import { type DropZone, Editor, type Slot, editorContext } from '../../shared/commands/editor.js';
import { wordsFor } from '../../shared/commands/words.js';
import type { BoardCap, BoardView, Feature } from '../board-view.js';
import { type CapCommand, commandsOnCaps } from './cap-commands.js';
import { commandStyles } from './commands-styles.js';

const NO_COMMAND: CapCommand = { longer: [], onward: [], isReserved: false };

const slotOf = ({ route }: CapCommand): Slot | undefined => route && { command: route.binding.id, steps: route.steps };

function noteOf({ route, longer }: CapCommand): string | undefined {
  if (route) return labelOf(route.binding) + (longer.length ? '…' : '');
  if (!longer.length) return undefined;
  // The first key of several sequences goes by their heading, if they share one.
  const [name, other] = new Set(longer.map(({ binding }) => (longer.length > 1 ? groupOf : labelOf)(binding)));
  return `${other === undefined ? name : ''}…`;
}

/** Writes on each cap the command that it would run, and with `editable`, lets commands be moved. */
class Commands implements Feature, DropZone {
  readonly styles = css`${commandStyles}${editorBarStyles}`;
  readonly #view: BoardView;
  readonly #editor: Editor;
  /** Inside help, the editor is help's, and so is the bar. */
  readonly #ownBar?: EditorBar;
  readonly #stopListening: () => void;
  #leaveStorage?: () => void;
  #commands = new Map<BoardCap, CapCommand>();
  /** The first steps of a sequence, where caps are chosen and not pressed. */
  #trail?: { chords: Chord[]; onward: Cursor[] };

  constructor(view: BoardView) {
    const { host } = view;
    let shared: Editor | undefined;
    host.dispatchEvent(new ContextEvent(editorContext, host, (editor) => (shared = editor)));
    this.#view = view;
    this.#editor = shared ?? new Editor(() => wordsFor(host));
    this.#ownBar = shared ? undefined : new EditorBar(this.#editor);
    this.#editor.zone = this;
    const update = (): void => host.requestUpdate();
    this.#stopListening = undoAll([
      this.#editor.watch(update),
      listen(host, 'pointerdown', (event: PointerEvent) => this.#onPointerDown(event)),
      this.#ownBar && listen(host, 'keydown', this.#ownBar.onKeyDown),
      this.#ownBar && listen(document, 'focusin focusout', update, true),
    ]);
  }

  /** Whether a cap is a key to press, and not a command to choose. */
  get #isLive(): boolean {
    return !this.#view.host.editable && !this.#editor.run;
  }

  render(): TemplateResult {
    return html`${this.#view.host.editable ? this.#ownBar?.render(this.#editor.words.boardHint) : nothing}`;
  }

  update(): void {
    const view = this.#view;
    const { host } = view;
    const { catalogue } = this.#editor;
    if (this.#ownBar && !isWithin(hotkeys.place.target as Node, host)) catalogue.standAtFocus();
    this.#keepChanges(host.editable);
    this.#commands = commandsOnCaps(
      view,
      catalogue,
      this.#trail?.onward ?? hotkeys.dispatcher.pending?.onward,
      this.#isLive,
    );
    this.#commands.forEach((command, cap) => this.#write(cap, command));
    this.#ownBar?.updated(host.shadowRoot!);
  }

  press(cap: BoardCap): boolean {
    const editor = this.#editor;
    const command = this.#commands.get(cap);
    // While keys are being recorded, caps are how a visitor without a keyboard presses them.
    if (!command?.chord || this.#isLive || editor.activity?.kind === 'recording') return false;
    const slot = slotOf(command);
    const trail = this.#trail;
    if (editor.activity?.kind === 'carrying') this.#putDown(editor.activity.slot, cap);
    else if (slot && this.#view.host.editable) editor.pickUp(slot);
    else if (slot) editor.run!(slot.command);
    else {
      this.#trail = command.longer.length
        ? { chords: [...(trail?.chords ?? []), command.chord], onward: command.onward }
        : undefined;
      editor.rest();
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
    for (const cap of this.#view.caps) this.#write(cap, NO_COMMAND);
  }

  hover(x: number, y: number): void {
    const target = this.#capAt(x, y);
    for (const cap of this.#view.caps) cap.element.toggleAttribute('data-target', cap === target);
  }

  drop(x: number, y: number): boolean {
    const cap = this.#capAt(x, y);
    const { activity } = this.#editor;
    if (cap && activity?.kind === 'carrying') this.#putDown(activity.slot, cap);
    return !!cap;
  }

  focus(): void {
    this.#view.caps.find(({ element }) => element.tabIndex === 0)?.element.focus();
  }

  #keepChanges(isWanted: boolean): void {
    const claimed = this.#leaveStorage;
    if (isWanted === !!claimed) return;
    this.#leaveStorage = isWanted ? keymapStorage().claim(this.#view.host, null) : void claimed?.();
  }

  #write(cap: BoardCap, command: CapCommand): void {
    const { element } = cap;
    const { activity } = this.#editor;
    const { chord, route, isReserved } = command;
    const note = noteOf(command);
    const warning = isReserved ? this.#editor.phrase('reserved', '', [[chord!]]) : undefined;
    const description = [route ? note : command.longer.map(({ binding }) => labelOf(binding)).join(', '), warning]
      .filter(Boolean)
      .join('. ');
    const carried = activity?.kind === 'carrying' ? activity.slot : undefined;
    this.#view.note(cap, note);
    setAttribute(element, 'aria-description', description);
    setAttribute(element, 'title', description);
    element.toggleAttribute('data-command', !!note);
    element.toggleAttribute('data-reserved', isReserved);
    element.toggleAttribute(
      'data-carried',
      !!route &&
        route.binding.id === carried?.command &&
        spell([route.steps]) === spell(carried.steps ? [carried.steps] : []),
    );
    if (element.drawnByBoard) element.part.toggle('reserved', isReserved);
  }

  /** A cap that can take a command. */
  #capAt(x: number, y: number): BoardCap | undefined {
    const hit = this.#view.host.shadowRoot!.elementFromPoint(x, y);
    return this.#view.caps.find((cap) => cap.element.contains(hit) && this.#commands.get(cap)?.chord);
  }

  #putDown(slot: Slot, cap: BoardCap): void {
    const steps = [...(this.#trail?.chords ?? []), this.#commands.get(cap)!.chord!];
    if (cap.element.hasAttribute('data-carried')) this.#editor.rest();
    else this.#editor.put(slot, steps);
  }

  #onPointerDown(event: PointerEvent): void {
    const { host, caps } = this.#view;
    const cap = caps.find(({ element }) => event.composedPath().includes(element));
    const slot = cap && slotOf(this.#commands.get(cap) ?? NO_COMMAND);
    if (slot && host.editable && this.#editor.activity?.kind !== 'recording')
      dragCommand(event, this.#editor, slot, host.shadowRoot!);
  }
}

export const start = (view: BoardView): Feature => new Commands(view);
