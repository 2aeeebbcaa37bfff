import type { ReactiveController } from 'lit';
import { listen } from '../../dom/listen.js';
import { isField, isPassword } from '../../dom/field.js';
import { isWithin } from '../../dom/tree.js';
import { focusFor, windowOf } from '../../dom/windows.js';
import { isModifierKey } from '../../typing/key-kinds.js';
import type { BoardCap, Pressable } from './contracts.js';
import { light } from './lights.js';

const HOLD_DELAY = 500;
const REPEAT_INTERVAL = 50;
/** Locks, mode keys, and a phone's page keys. */
const NEVER_REPEATING = [
  'CapsLock',
  'NumLock',
  'ScrollLock',
  'KanaMode',
  'ModeChange',
  'Lang1',
  'Lang2',
  'Lang3',
  'Lang4',
  'Lang5',
  'Symbols',
  'Letters',
];

/** A pointer that is down on a cap. */
interface Touch {
  cap: BoardCap;
  timer?: number;
  hasTyped?: boolean;
  /** Where it came down, if that ended another finger's press, which may yet replace the caps. */
  overtookAt?: { x: number; y: number };
  wasLifted?: boolean;
}

const keepFocus = (event: Event): void => event.preventDefault();

/** A touch that has scrolled can't be cancelled, and ends in no click anyway. */
export function cancelClick(touchEnd: Event): void {
  if (touchEnd.cancelable) touchEnd.preventDefault();
}

/** On a cap, between two, or on a letter's variants. */
const isOnKeys = (event: Event): boolean =>
  event.composedPath().some((around) => (around as Partial<Element>).matches?.('.keys'));

function capNearest(caps: readonly BoardCap[], { x, y }: { x: number; y: number }): BoardCap | undefined {
  function distanceTo({ element }: BoardCap): number {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
  }

  const distances = caps.map(distanceTo);
  return caps[distances.indexOf(Math.min(...distances))];
}

/** Turns mouse, pen and fingers into presses. A cap types on release, so sliding off it types nothing. */
export class PointerController implements ReactiveController {
  readonly #board: Pressable;
  readonly #touches = new Map<number, Touch>();
  /** The click that follows a pointer's release has been dealt with already. */
  #expectsClick = false;
  #stop?: () => void;

  constructor(board: Pressable) {
    this.#board = board;
    board.host.addController(this);
  }

  listenTo(surface: HTMLElement): void {
    // In the capture phase, since a page may stop the event at a cap of its pad.
    surface.addEventListener('pointerdown', (event) => this.#board.typewriter.followPointer(event), true);
    surface.addEventListener('pointerdown', (event) => this.#down(event));
    surface.addEventListener('pointerup', ({ pointerId }) => this.#end(pointerId, true));
    surface.addEventListener('pointercancel', ({ pointerId }) => this.#end(pointerId));
    surface.addEventListener('pointerout', ({ pointerId, relatedTarget }) => {
      if (!this.#touches.get(pointerId)?.cap.element.contains(relatedTarget as Node)) this.#end(pointerId);
    });
    surface.addEventListener('mousedown', keepFocus);
    // Chromium ends a touch on the board itself if its cap has gone meanwhile.
    const { host } = this.#board;
    host.addEventListener('touchend', (event) => {
      if (event.composedPath()[0] === host) cancelClick(event);
    });
    // A long touch would open the menu, and a menu swallows the release.
    surface.addEventListener('contextmenu', (event) => {
      if (this.#touches.size) event.preventDefault();
    });
    surface.addEventListener('click', (event) => {
      const isFromPointer = this.#expectsClick && (event.isTrusted || event.detail > 0);
      const cap = this.#board.capAt(event);
      this.#expectsClick = false;
      if (cap && !isFromPointer) this.#board.press(cap);
    });
  }

  /** The caps have been replaced. A thumb that was ahead of a page's turn is on the new page; any other lets go. */
  moveToNewCaps(): void {
    for (const [id, { overtookAt, hasTyped }] of [...this.#touches]) {
      const cap = overtookAt && !hasTyped ? capNearest(this.#board.caps, overtookAt) : undefined;
      this.#end(id);
      if (cap) this.#begin(id, { cap });
    }
  }

  hostConnected(): void {
    // A window that loses the focus may never see the release.
    const { host } = this.#board;
    this.#stop = listen(windowOf(host), 'blur', () => {
      if (!host.ownerDocument.hasFocus()) this.#cancel();
    });
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#cancel();
  }

  /** Lets go of every cap, and types nothing. */
  #cancel(): void {
    for (const id of this.#touches.keys()) this.#end(id);
  }

  #down(event: PointerEvent): void {
    const { pointerId } = event;
    const cap = this.#board.capAt(event);
    keepFocus(event);
    this.#expectsClick = true;
    this.#end(pointerId);
    const touch: Touch | undefined = cap && !event.button ? { cap } : undefined;
    const target = event.composedPath()[0] as Element;
    if (event.pointerType !== 'mouse' && isOnKeys(event)) this.#keepClickFromPage(target, touch);
    if (!touch) return;
    // A finger is captured by what it first touches, and would never be seen to slide off.
    if (target.hasPointerCapture(pointerId)) target.releasePointerCapture(pointerId);
    // Fast thumbs overlap. The earlier one types now, so that letters keep their order.
    for (const [id, { cap: earlier }] of this.#touches) {
      if (isModifierKey(earlier.code)) continue;
      touch.overtookAt = { x: event.clientX, y: event.clientY };
      this.#end(id, true);
    }
    this.#begin(pointerId, touch);
  }

  /**
   * A browser ends a touch with a click on whatever is under the finger by then, and the press may have replaced the
   * caps or closed the pop-up. So the click is cancelled, and the cap gets one of ours.
   */
  #keepClickFromPage(target: Element, touch?: Touch): void {
    const onTouchEnd = (event: Event): void => {
      cancelClick(event);
      if (!touch?.wasLifted) return;
      this.#expectsClick = true;
      target.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true, detail: 1 }));
    };
    // The event goes to where the touch began, even if the board has left the page.
    target.addEventListener('touchend', onTouchEnd, { once: true });
  }

  #begin(pointerId: number, touch: Touch): void {
    const { cap } = touch;
    this.#touches.set(pointerId, touch);
    light(cap, pointerId, true);
    if (isModifierKey(cap.code)) this.#board.typewriter.hold(cap.code);
    else if (!NEVER_REPEATING.includes(cap.code))
      touch.timer = setTimeout(() => this.#repeat(pointerId, touch), HOLD_DELAY);
  }

  #repeat(id: number, touch: Touch): void {
    const { cap, hasTyped } = touch;
    const isTakenOver = !hasTyped && this.#board.hold(cap);
    if (isTakenOver) return this.#end(id);
    const { host, typewriter } = this.#board;
    if (host.noRepeat) return;
    touch.hasTyped = true;
    touch.timer = setTimeout(() => this.#repeat(id, touch), REPEAT_INTERVAL);
    const receiver = typewriter.findField() ?? focusFor(host);
    this.#board.press(cap, hasTyped);
    // A slow finger must not run on through the next fields, or send a form twice.
    const focus = focusFor(host);
    const hasMovedOn = !isWithin(focus, receiver) && !isWithin(focus, host);
    const hasActed = cap.code.endsWith('Enter') && (focus.localName === 'input' || !isField(focus));
    if (hasMovedOn || hasActed) clearTimeout(touch.timer);
  }

  #end(id: number, isRelease = false): void {
    const touch = this.#touches.get(id);
    if (!touch) return;
    const { cap } = touch;
    this.#touches.delete(id);
    clearTimeout(touch.timer);
    touch.wasLifted = isRelease;
    if (isModifierKey(cap.code)) this.#board.typewriter.release(cap.code, isRelease);
    else if (isRelease && !touch.hasTyped) this.#board.press(cap);
    light(cap, id, false);
    // A trail of fading caps would spell the password out.
    if (isPassword(focusFor(this.#board.host))) for (const fade of cap.element.getAnimations()) fade.finish();
  }
}
