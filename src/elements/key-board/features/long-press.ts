import { css } from 'lit';
import { directionOfLegend } from '../../../layouts/direction.js';
import { variantsOf } from '../../../layouts/variants.js';
import { create } from '../../../dom/create.js';
import { listen, undoAll } from '../../../dom/listen.js';
import { listenAround } from '../../../dom/windows.js';
import { isOwnEvent } from '../../../input/own-events.js';
import { TYPING_WORDS } from '../../../words/english/typing.js';
import type { BoardCap, BoardHandle, Feature } from '../contracts.js';
import { textOfCap } from '../face.js';
import { isShapeless, printable } from '../../shared/printable.js';

const styles = css`
  .variants {
    position: fixed;
    z-index: 2;
    inset: auto;
    display: flex;
    margin: 0;
    padding: 0.15em;
    border: 1px solid var(--_edge);
    border-radius: calc(var(--_radius) + 0.15em);
    background: var(--_face);
    box-shadow: 0 0.2em 0.8em #0004;
  }
  .variants button {
    justify-content: center;
    width: min(1.9em, 9vw);
    padding: 0;
    border-radius: var(--_radius);
  }
  .variants small {
    font-size: 0.5em;
  }
  .variants button:is(:hover, :focus-visible, .aimed):not([aria-pressed]) {
    background: var(--_accent);
    color: var(--_face);
  }
`;

/** Over the cap, inside the viewport. */
function place(bubble: HTMLElement, cap: Element): void {
  const { left, top, bottom } = cap.getBoundingClientRect();
  // The bubble's own pixels may be zoomed, and with no popover API they count from the board's corner.
  bubble.style.left = '0';
  bubble.style.top = '0';
  const origin = bubble.getBoundingClientRect();
  const unit = origin.width / bubble.offsetWidth;
  const x = Math.max(0, Math.min(left, cap.ownerDocument.documentElement.clientWidth - origin.width));
  const y = top < origin.height ? bottom : top - origin.height;
  bubble.style.left = `${(x - origin.x) / unit}px`;
  bubble.style.top = `${(y - origin.y) / unit}px`;
}

/** Offers a letter's variants when its cap is held, or on Alt+Down while it has the focus. */
export function start(board: BoardHandle): Feature {
  const root = board.host.shadowRoot!;
  let close: (() => void) | undefined;

  /** A pop-up's events never reach the window: it sends copies that stay in the board. */
  function listenEverywhere<Type extends Event>(type: string, listener: (event: Type) => void): () => void {
    const onCopy = (event: Type): void => {
      if (!event.composed) listener(event);
    };
    return undoAll([listenAround(board.host, type, listener), listen(root, type, onCopy, true)]);
  }

  function buttonFor(cap: BoardCap, text: string): HTMLElement {
    const { layout, typewriter } = board;
    const dir = typewriter.script === 'latin' ? undefined : directionOfLegend(text, layout);
    const legend = isShapeless(text) ? create('small', {}, printable(text)) : printable(text);
    const button = create('button', { lang: layout.lang, dir: dir ?? 'ltr' }, legend);
    const choose = (): void => {
      close?.();
      board.press({ ...cap, text, shifted: text });
    };
    // The finger that held the cap slides here and lifts, which makes no click. Nor does it make a hover.
    button.onpointerup = (event) => {
      if (!event.button) choose();
    };
    button.onclick = () => {
      if (button.isConnected) choose();
    };
    button.onpointerenter = () => button.classList.add('aimed');
    button.onpointerleave = () => button.classList.remove('aimed');
    return button;
  }

  function onKeydown(event: KeyboardEvent, buttons: HTMLElement[]): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const index = buttons.indexOf(root.activeElement as HTMLElement);
    const isOnButton = index >= 0;
    if (isOnButton && ['Enter', ' ', 'Shift'].includes(event.key)) return;
    if (isOnButton && step) buttons.at((index + step) % buttons.length)!.focus();
    else close?.();
    const isUsedUp = isOnButton ? event.key !== 'Tab' : event.key === 'Escape';
    if (isUsedUp) event.preventDefault();
  }

  /** Returns the buttons, or nothing if the cap has no variants. */
  function open(cap: BoardCap): HTMLElement[] | undefined {
    const text = cap.label ? undefined : textOfCap(cap, board);
    const buttons = (text ? variantsOf(board.layout, text) : []).map((variant) => buttonFor(cap, variant));
    if (!buttons.length) return undefined;
    close?.();
    const bubble = create('div', { class: 'variants', part: 'variants', role: 'group', popover: 'manual' }, ...buttons);
    bubble.lang = board.wording.lang;
    bubble.setAttribute('aria-label', board.wording.of(TYPING_WORDS).variants);
    root.querySelector('.keys')!.append(bubble);
    bubble.showPopover?.();
    place(bubble, cap.element);

    const unlisten = undoAll([
      listenEverywhere('pointerdown', (event) => {
        if (!event.composedPath().includes(bubble)) close?.();
      }),
      listenAround(board.host, 'scroll resize', () => place(bubble, cap.element)),
      listenEverywhere<KeyboardEvent>('keydown', (event) => onKeydown(event, buttons)),
    ]);
    close = () => {
      close = undefined;
      unlisten();
      if (bubble.contains(root.activeElement)) cap.element.focus();
      bubble.remove();
    };
    return buttons;
  }

  function openByKey(event: KeyboardEvent): void {
    const asks = event.key === 'ArrowDown' && event.altKey;
    const cap = asks && !isOwnEvent(event) && board.caps.find(({ element }) => element === event.target);
    const buttons = cap && open(cap);
    if (!buttons) return;
    event.preventDefault();
    buttons[0]!.focus();
  }

  let drawn = board.caps;
  return {
    styles,
    hold: (cap) => !!open(cap),
    update() {
      if (drawn !== board.caps) close?.();
      drawn = board.caps;
    },
    stop: undoAll([listen(root, 'keydown', openByKey, true), () => close?.()]),
  };
}
