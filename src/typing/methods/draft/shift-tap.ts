import { listen } from '../../../dom/listen.js';

/** Given the keydown of a real modifier, calls back if that is a Shift which comes up with nothing done meanwhile. */
export function onShiftTap(down: KeyboardEvent, onTap: () => void): void {
  if (down.key !== 'Shift' || down.repeat || down.ctrlKey || down.altKey || down.metaKey) return;

  function onEvent({ type, code }: Event & Partial<KeyboardEvent>): void {
    const isShift = code === down.code;
    // A held Shift repeats on Windows, and the key before it may come up late.
    if (isShift ? type === 'keydown' : type === 'keyup') return;
    stop();
    if (isShift) onTap();
  }

  const view = (down.target as Element).ownerDocument.defaultView!;
  const stop = listen(view, 'keydown keyup pointerdown wheel blur', onEvent, true);
}
