import { css } from 'lit';
import { outputOf } from '../../../layouts/layout.js';
import { variantsOf } from '../../../layouts/variants.js';
import { listen, undoAll } from '../../../page/listen.js';
import { isOwnEvent } from '../../../typing/key-event.js';
import type { BoardCap, BoardView, Feature } from '../board-view.js';
import { printable } from '../face.js';

const styles = css`
  .variants {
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
  .variants button:is(:hover, :focus-visible, .aimed):not([aria-pressed]) {
    background: var(--_accent);
    color: var(--_face);
  }
`;

/** Over the cap, inside the viewport. */
function place(bubble: HTMLElement, cap: Element): void {
  const { left, top, bottom } = cap.getBoundingClientRect();
  const { width, height } = bubble.getBoundingClientRect();
  bubble.style.left = `${Math.max(0, Math.min(left, document.documentElement.clientWidth - width))}px`;
  bubble.style.top = `${top < height ? bottom : top - height}px`;
}

/** Offers a letter's variants when its cap is held, or on Alt+Down while it has the focus. */
export function start(view: BoardView): Feature {
  const root = view.host.shadowRoot!;
  let close: (() => void) | undefined;

  function buttonFor(cap: BoardCap, text: string): HTMLElement {
    const button = document.createElement('button');
    const choose = (): void => {
      close?.();
      view.press({ ...cap, text });
    };
    button.textContent = printable(text);
    // The finger that held the cap slides here and lifts, which makes no click. Nor does it make a hover.
    button.onpointerup = (event) => event.button || choose();
    button.onclick = () => button.isConnected && choose();
    button.onpointerenter = button.onpointerleave = ({ type }) => button.classList.toggle('aimed', /enter/.test(type));
    return button;
  }

  function onKeydown(event: KeyboardEvent, buttons: HTMLElement[]): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const index = buttons.indexOf(root.activeElement as HTMLElement);
    if (index >= 0 && /^(Enter| |Shift)$/.test(event.key)) return;
    if (step && index >= 0) buttons.at((index + step) % buttons.length)!.focus();
    else close?.();
    if (index >= 0 ? event.key !== 'Tab' : event.key === 'Escape') event.preventDefault();
  }

  /** Returns the buttons, or nothing if the cap has no variants. */
  function open(cap: BoardCap): HTMLElement[] | undefined {
    const text = cap.label ? undefined : (cap.text ?? outputOf(view.layout, cap.code, view.level)?.text);
    const buttons = (text ? variantsOf(view.layout, text) : []).map((variant) => buttonFor(cap, variant));
    if (!buttons.length) return undefined;
    close?.();
    const bubble = document.createElement('div');
    Object.assign(bubble, { className: 'variants', part: 'variants', role: 'group', popover: 'manual' });
    bubble.append(...buttons);
    root.querySelector('.keys')!.append(bubble);
    bubble.showPopover();
    place(bubble, cap.element);

    const unlisten = undoAll([
      listen(window, 'pointerdown', (event) => event.composedPath().includes(bubble) || close?.(), true),
      listen(window, 'scroll resize', () => place(bubble, cap.element), true),
      listen<KeyboardEvent>(window, 'keydown', (event) => onKeydown(event, buttons), true),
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
    const cap = asks && !isOwnEvent(event) && view.caps.find(({ element }) => element === event.target);
    const buttons = cap && open(cap);
    if (!buttons) return;
    event.preventDefault();
    buttons[0]!.focus();
  }

  let drawn = view.caps;
  return {
    styles,
    hold: (cap) => !!open(cap),
    update() {
      if (drawn !== view.caps) close?.();
      drawn = view.caps;
    },
    stop: undoAll([listen(root, 'keydown', openByKey, true), () => close?.()]),
  };
}
