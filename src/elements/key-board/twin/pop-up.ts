import { html, render } from 'lit';
import { ancestorsOf, nearestLanguage } from '../../../page/tree.js';
import { focusIn } from '../../../typing/field.js';
import { matches } from '../../../typing/unshadowed.js';
import type { KeyBoard } from '../key-board.js';
import { boardFor } from './board.js';
import { keepIn } from './keep-in.js';
import { place, scrollClear } from './placement.js';
import { styles } from './pop-up-styles.js';

export interface PopUpOptions {
  /** The field's own `inputmode`, or else its `type`. */
  kind: string | null;
  /** Aborts when the pop-up is to go. */
  signal: AbortSignal;
  close: () => void;
}

const PHONE_WIDTH = 600;
const WIDTHS = { numpad: '15rem', phone: '37.5rem', compact: '46rem', tkl: '56rem', full: '68rem' };

/** Outside these the pop-up would be inert, or a press on it would dismiss them. */
const LAYERS = 'dialog[open],:popover-open,:fullscreen,[role=dialog],[aria-modal=true]';

/** What the visitor last picked in a field's switcher. */
const chosenLayouts = new WeakMap<Element, string>();

function popUpBoardFor(field: Element, kind: string | null): KeyBoard {
  const board = boardFor(field);
  board.lang = nearestLanguage(field);
  const chosen = chosenLayouts.get(field);
  if (chosen && board.layouts?.includes(chosen)) board.layout = chosen;
  board.addEventListener('layout-change', () => chosenLayouts.set(field, board.layout as string));
  const isNumeric = /^(number|numeric|decimal|tel)$/i.test(kind ?? '');
  if (!board.size) board.setAttribute('size', isNumeric ? 'numpad' : innerWidth < PHONE_WIDTH ? 'phone' : 'compact');
  return board;
}

function frameAround(board: KeyBoard, close: () => void): HTMLElement {
  const popUp = document.createElement('div');
  popUp.popover = 'manual';
  popUp.style.setProperty('--_width', Object.hasOwn(WIDTHS, board.size!) ? WIDTHS[board.size!] : WIDTHS.compact);
  popUp.append(board);
  const root = popUp.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [styles.styleSheet!];
  render(
    html`<button lang="en" aria-label="Close keyboard" @click=${close}><svg viewBox="0 0 14 14"><path d="M1 1l12 12M13 1L1 13"/></svg></button><slot></slot>`,
    root,
  );
  // The field keeps the focus.
  popUp.addEventListener('mousedown', (event) => event.preventDefault());
  return popUp;
}

/** Shows a field's board in the top layer, until Escape, its button, or the focus going elsewhere. */
export function showPopUp(field: HTMLElement, { kind, signal, close }: PopUpOptions): void {
  const board = popUpBoardFor(field, kind);
  const popUp = frameAround(board, dismiss);
  const isOurs = (node: unknown): boolean =>
    ancestorsOf(node as Node | null).some((around) => around === field || around === popUp);
  // It may have moved on during the download.
  if (!isOurs(focusIn(document))) return close();

  function dismiss(): void {
    // Someone who has tabbed onto the caps goes back to the field.
    field.focus({ preventScroll: true });
    close();
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    // One Escape closes one thing, so a dialog around the field stays.
    event.preventDefault();
    event.stopPropagation();
    dismiss();
  }

  // When the whole window loses the focus, the field is still the active element.
  function closeIfLeft(focus: unknown = focusIn(document)): void {
    if (!popUp.isConnected || !isOurs(focus)) close();
  }

  const reposition = (): void => place(popUp, field);
  function uncover(): void {
    if (signal.aborted) return;
    scrollClear(popUp, field);
    reposition();
  }

  const parent = ancestorsOf(field).find((around) => around !== field && matches(around, LAYERS)) ?? document.body;
  const remove = keepIn(parent, popUp, () => popUp.isConnected && popUp.showPopover());
  const sizes = new ResizeObserver(reposition);
  signal.addEventListener('abort', () => {
    sizes.disconnect();
    remove();
  });
  for (const element of [field, popUp]) {
    element.addEventListener('keydown', closeOnEscape, { signal });
    sizes.observe(element);
  }
  field.addEventListener('focusout', ({ relatedTarget }) => closeIfLeft(relatedTarget ?? undefined), { signal });
  popUp.addEventListener('focusout', ({ relatedTarget }) => relatedTarget ?? closeIfLeft(), { signal });
  // A field that is moved, or is in a background window, loses the focus with no event.
  addEventListener('focus', () => closeIfLeft(), { capture: true, signal });
  for (const type of ['scroll', 'resize']) addEventListener(type, reposition, { capture: true, passive: true, signal });
  uncover();
  void board.ready.then(uncover);
}
