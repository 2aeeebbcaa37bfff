// Opens and closes the page's one pop-up. Its owner is the element that the markup names: a field, or a component
// that holds one.
import { listen, undoAll } from '../../../dom/listen.js';
import { oncePatienceEnds } from '../../../dom/patience.js';
import { reportProblem } from '../../../dom/report.js';
import { isWithin } from '../../../dom/tree.js';
import { focusFor } from '../../../dom/windows.js';
import { isWritable } from '../../../typing/edit.js';
import { OnDemand } from '../../../typing/on-demand.js';
import { isSpareArrow } from '../../../typing/spare-arrows.js';
import { OwnKeyboard } from './input-mode.js';
import { settingsOf } from './settings.js';

export const TOGGLE = 'data-key-board-toggle';

const popUpCode = new OnDemand(() => import('./pop-up.js'));

/** Set from the moment that a pop-up is asked for. */
let current: { owner: Element; field: Element; closing: AbortController } | undefined;

/** The fields whose pop-up the visitor has closed, until they leave them. Each has what stops its watch. */
const dismissals = new WeakMap<Element, () => void>();

export const hasPopUp = (owner: Element | null): boolean => current?.owner === owner;

/** The owner whose pop-up is open. */
export const currentOwner = (): Element | undefined => current?.owner;

/** The buttons that open and close an element's pop-up. */
function togglesOf(owner: Element): Element[] {
  const roots = new Set([owner.getRootNode() as ParentNode, owner.ownerDocument]);
  const toggles = [...roots].flatMap((root) => [...root.querySelectorAll(`[${TOGGLE}]`)]);
  return toggles.filter((toggle) => owner.id && toggle.getAttribute(TOGGLE) === owner.id);
}

function updateToggles(owner: Element): void {
  for (const toggle of togglesOf(owner)) toggle.setAttribute('aria-expanded', `${hasPopUp(owner)}`);
}

/** Leaves the pop-up on the screen, for the next field to take over. */
function releaseField(): void {
  if (!current) return;
  const { owner, closing } = current;
  current = undefined;
  closing.abort();
  updateToggles(owner);
}

export function closePopUp(owner: Element): void {
  if (!hasPopUp(owner)) return;
  releaseField();
  popUpCode.value?.hidePopUp();
}

/** The field still has the focus when the window loses it, and again when a script has blurred and focused it. */
function keepClosed(owner: Element, field: HTMLElement): void {
  const stopListening = undoAll([
    listen(field, 'focusout', () => queueMicrotask(forgetIfLeft)),
    listen(field, 'keydown', reopenByArrow),
  ]);
  dismissals.set(field, stopListening);

  const hasFocus = (): boolean => isWithin(focusFor(owner), field);

  function forgetIfLeft(): void {
    if (!hasFocus()) forgetDismissal(field);
  }

  /** A remote has no click. Down reopens the pop-up, unless the page or the browser takes it for a way onward. */
  function reopenByArrow(event: KeyboardEvent): void {
    const asks = event.key === 'ArrowDown' && !event.repeat && (event.altKey || isSpareArrow(field, event.key));
    if (!asks || togglesOf(owner).length) return;
    setTimeout(() => {
      if (!event.defaultPrevented && hasFocus()) openPopUp(owner, field);
    });
  }
}

function forgetDismissal(field: Element): void {
  dismissals.get(field)?.();
  dismissals.delete(field);
}

export function openPopUp(owner: Element, field: HTMLElement): void {
  if ((hasPopUp(owner) && current!.field === field) || !isWritable(field)) return;
  releaseField();
  forgetDismissal(field);
  current = { owner, field, closing: new AbortController() };
  updateToggles(owner);

  const { signal } = current.closing;
  const settings = settingsOf(owner);
  function close(): void {
    if (!signal.aborted) closePopUp(owner);
  }
  function dismiss(): void {
    keepClosed(owner, field);
    close();
  }

  // A phone decides on its keyboard as the field takes the focus, long before the pop-up has loaded.
  const ownKeyboard = 'characters' in settings ? undefined : new OwnKeyboard(field, signal);
  ownKeyboard?.keepAway();
  const stopTimer = oncePatienceEnds(() => ownKeyboard?.letBack());
  popUpCode
    .load()
    .finally(stopTimer)
    .then(({ showPopUp }) => {
      if (!signal.aborted) showPopUp({ owner, field, settings, ownKeyboard, signal, close, dismiss });
    })
    .catch((error: unknown) => {
      close();
      reportProblem(owner, error);
    });
}

/** Opens the pop-up for a field that has the focus, unless that is left to a button. A click undoes a dismissal. */
export function offerPopUp(owner: Element, field: HTMLElement, event?: Event): void {
  const isWanted = event?.type === 'click' || !dismissals.has(field);
  if (isWanted && !togglesOf(owner).length) openPopUp(owner, field);
}
