import type { ReactiveController } from 'lit';
import { listen, undoAll } from '../../dom/listen.js';
import { reportProblem } from '../../dom/report.js';
import { isElement, isWithin } from '../../dom/tree.js';
import { isField, isPassword, unheard } from '../../dom/field.js';
import { focusFor } from '../../dom/windows.js';
import { focusField, receiverIn } from '../../typing/receiver.js';
import type { Pressable } from './contracts.js';
import { popUps } from './pop-ups.js';

/** A board in a frame or another window may name a field there, or one on our page. */
const elementWithId = ({ ownerDocument }: Element, id: string): Element | null =>
  ownerDocument.getElementById(id) ?? document.getElementById(id);

/** Knows where a board's keys go, even while a keyboard user has the focus on one of its caps. */
export class FieldController implements ReactiveController {
  readonly #board: Pressable;
  #lastField?: Element;
  /** WebKit drops a contenteditable's caret before it tells that the focus is leaving. */
  #lastCaret?: Range;
  #stop?: () => void;

  constructor(board: Pressable) {
    this.#board = board;
    board.host.addController(this);
  }

  /** For a key that is being pressed. With none, it goes to the focus. Reports a `for` that names nothing. */
  findForKey(): Element | undefined {
    return this.findExpected() ?? (this.#board.host.for ? this.#nowhere() : undefined);
  }

  /** The same before any key is pressed, when a `for` that names nothing is no mistake yet. */
  findExpected(): Element | undefined {
    const { named } = this;
    if (!named || !this.#board.host.for) return named;
    // Of a form's fields, it is the one that the visitor has left for the caps.
    const left = this.#leftField;
    return receiverIn(left && isWithin(left, named) ? left : named);
  }

  /** The same with no search for the field in a wrapper, which has the browser lay the page out. */
  get named(): Element | undefined {
    const { host } = this.#board;
    const root = host.getRootNode() as Partial<Document>;
    if (host.for) return root.getElementById?.(host.for) ?? elementWithId(host, host.for) ?? undefined;
    if (popUps.has(host)) return popUps.get(host)!.field;
    return this.#leftField;
  }

  /** While the focus is on the board, the field that had it last. */
  get #leftField(): Element | undefined {
    const { host } = this.#board;
    return this.#lastField?.isConnected && isWithin(focusFor(host), host) ? this.#lastField : undefined;
  }

  hostConnected(): void {
    const { host } = this.#board;
    this.#stop = undoAll([
      listen(host.ownerDocument, 'focusout', (event) => this.#noteField(event.composedPath()[0]), true),
      listen(host.ownerDocument, 'selectionchange', () => this.#noteCaret()),
    ]);
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#lastField = undefined;
    this.#lastCaret = undefined;
  }

  /** Typing needs the focus in the field. It comes back to the cap, unless the key has sent it elsewhere. */
  lendFocus(type: () => void): void {
    const { host, typewriter } = this.#board;
    const field = this.findForKey();
    const cap = focusFor(host);
    if (!field || isWithin(cap, field)) return type();

    this.#restoreCaret(field);
    type();
    this.#noteCaret();
    if (!isWithin(cap, host)) return;
    const typedInto = focusFor(host);
    // A blur would end an accent or a syllable, and the user has not moved on. A password's accent is not told.
    const mayBeHalfTyped = typewriter.accent || typewriter.script || isPassword(typedInto);
    if (isWithin(typedInto, field)) unheard(typedInto, mayBeHalfTyped ? ['blur'] : [], () => cap.focus());
  }

  /** Returns false if there is no field to go back to. */
  returnFocus(): boolean {
    const field = this.findExpected();
    if (!field) return false;
    this.#restoreCaret(field);
    focusField(field);
    return true;
  }

  /** A `for` that names nothing must not send its text to whatever has the focus. */
  #nowhere(): Element {
    const { host } = this.#board;
    reportProblem(host, `No element has the id "${host.for}", so this board can't type.`);
    return document.createElement('span');
  }

  #noteField(left: unknown): void {
    if (isElement(left) && isField(left)) this.#lastField = left;
  }

  #restoreCaret(field: Element): void {
    if (!this.#lastCaret) return;
    const { startContainer, startOffset, endContainer, endOffset } = this.#lastCaret;
    const focused = focusField(field);
    if (!focused.contains(startContainer)) return;
    focused.ownerDocument.getSelection()!.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
  }

  #noteCaret(): void {
    const focused = focusFor(this.#board.host);
    const selection = focused.isContentEditable && focused.ownerDocument.getSelection();
    if (selection && focused.contains(selection.anchorNode)) this.#lastCaret = selection.getRangeAt(0).cloneRange();
  }
}
