import type { ReactiveController } from 'lit';
import { listen, undoAll } from '../../page/listen.js';
import { reportProblem } from '../../page/report.js';
import { isElement, isWithin } from '../../page/tree.js';
import { focusField, focusIn, isField, isPassword, unheard } from '../../typing/field.js';
import type { BoardView } from './board-view.js';

/** Knows where a board's keys go, even while a keyboard user has the focus on one of its caps. */
export class FieldController implements ReactiveController {
  readonly #view: BoardView;
  #lastField?: Element;
  /** WebKit drops a contenteditable's caret before it tells that the focus is leaving. */
  #lastCaret?: Range;
  #stop?: () => void;

  constructor(view: BoardView) {
    this.#view = view;
    view.host.addController(this);
  }

  /** With none, keys go to the focus. */
  get element(): Element | null | undefined {
    const { host } = this.#view;
    const root = host.getRootNode() as Partial<Document>;
    if (host.for) return root.getElementById?.(host.for) ?? document.getElementById(host.for) ?? this.#nowhere();
    return this.#lastField?.isConnected && isWithin(focusIn(document), host) ? this.#lastField : undefined;
  }

  hostConnected(): void {
    this.#stop = undoAll([
      listen(document, 'focusout', (event) => this.#noteField(event.composedPath()[0]), true),
      listen(document, 'selectionchange', () => this.#noteCaret()),
    ]);
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#lastField = this.#lastCaret = undefined;
  }

  /** Typing needs the focus in the field. It comes back to the cap, unless the key has sent it elsewhere. */
  lendFocus(type: () => void): void {
    const { host, keyboard } = this.#view;
    const field = this.element;
    const cap = focusIn(document);
    if (!field || isWithin(cap, field)) return type();

    const caret = this.#lastCaret;
    if (caret && focusField(field).contains(caret.startContainer)) {
      getSelection()!.setBaseAndExtent(caret.startContainer, caret.startOffset, caret.endContainer, caret.endOffset);
    }
    type();
    this.#noteCaret();
    if (!isWithin(cap, host)) return;
    const typedInto = focusIn(document);
    // A blur would end an accent or a syllable, and the user has not moved on. A password's accent is not told.
    const mayBeHalfTyped = keyboard.accent || keyboard.script || isPassword(typedInto);
    if (isWithin(typedInto, field)) unheard(typedInto, mayBeHalfTyped ? ['blur'] : [], () => cap.focus());
  }

  /** A `for` that names nothing must not send its text to whatever has the focus. */
  #nowhere(): Element {
    const { host } = this.#view;
    reportProblem(host, `No element has the id "${host.for}", so this board can't type.`);
    return document.createElement('span');
  }

  #noteField(left: unknown): void {
    if (isElement(left) && isField(left)) this.#lastField = left;
  }

  #noteCaret(): void {
    const focused = focusIn(document);
    const selection = focused.isContentEditable && getSelection();
    if (selection && focused.contains(selection.anchorNode)) this.#lastCaret = selection.getRangeAt(0).cloneRange();
  }
}
