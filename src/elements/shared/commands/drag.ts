import { listen, undoAll } from '../../../page/listen.js';
import type { Editor, Slot } from './editor.js';

/** A pointer that moves less than this many pixels is making a click. */
const SLOP = 6;
const BIN = '.bin';

function showGhost(root: ShadowRoot, label: string): HTMLElement {
  // In the top layer, so that no dialog or container clips it.
  const ghost = Object.assign(document.createElement('div'), {
    className: 'ghost',
    popover: 'manual',
    textContent: label,
  });
  root.append(ghost);
  ghost.showPopover();
  return ghost;
}

/**
 * Follows a pointer that has gone down on a command. If it moves, the command is carried to where it is let go.
 * These are pointer events, because the platform's drag and drop doesn't work by touch.
 */
export function dragCommand(start: PointerEvent, editor: Editor, slot: Slot, root: ShadowRoot): void {
  if (start.button) return;
  let ghost: HTMLElement | undefined;

  const move = ({ clientX: x, clientY: y }: PointerEvent): void => {
    if (!ghost) {
      if (Math.hypot(x - start.clientX, y - start.clientY) < SLOP) return;
      editor.pickUp(slot);
      if (editor.activity?.kind !== 'carrying') return stop();
      ghost = showGhost(root, editor.nameOf(slot.command));
    }
    ghost.style.translate = `${x}px ${y}px`;
    editor.zone?.hover(x, y);
  };

  const end = (event: PointerEvent): void => {
    const { type, clientX: x, clientY: y } = event;
    stop();
    if (!ghost) return;
    ghost.remove();
    editor.zone?.hover(-1, -1);
    // A cap that a drag has come back to is not being pressed.
    event.stopPropagation();
    event
      .composedPath()[0]
      ?.dispatchEvent(new PointerEvent('pointercancel', { pointerId: event.pointerId, bubbles: true }));
    if (editor.activity?.kind !== 'carrying') return;
    const binRoots = [root, root.host.getRootNode() as ShadowRoot];
    if (type !== 'pointerup') editor.rest();
    else if (binRoots.some((around) => around.elementFromPoint(x, y)?.closest(BIN))) editor.put(slot);
    else if (!editor.zone?.drop(x, y)) editor.rest();
  };

  const ofThisPointer = (listener: (event: PointerEvent) => void) => (event: PointerEvent) =>
    event.pointerId === start.pointerId && listener(event);
  const stop = undoAll([
    listen(window, 'pointermove', ofThisPointer(move), true),
    listen(window, 'pointerup pointercancel', ofThisPointer(end), true),
  ]);
}
