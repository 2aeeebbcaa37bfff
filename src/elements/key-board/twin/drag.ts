import { listen } from '../../../dom/listen.js';
import type { Spot } from './measure.js';
import type { Placement } from './placement.js';

/** A pointer that moves less than this many pixels has clicked. */
const SLACK = 4;

/** Has a grip drag the pop-up. For those who can't drag, a click on it sends the pop-up across the screen. */
export function dragBy(grip: HTMLElement, placement: Placement): void {
  let start: { press: PointerEvent; spot: Spot } | undefined;
  let hasDragged = false;

  grip.addEventListener('pointerdown', (press) => {
    if (press.button) return;
    start = { press, spot: placement.spot };
    hasDragged = false;
    grip.setPointerCapture(press.pointerId);
  });
  grip.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
    if (start?.press.pointerId !== pointerId) return;
    const { press, spot } = start;
    const across = clientX - press.clientX;
    const down = clientY - press.clientY;
    hasDragged ||= Math.hypot(across, down) >= SLACK;
    if (hasDragged) placement.moveTo({ ...spot, x: spot.x + across, y: spot.y + down });
  });
  listen(grip, 'pointerup pointercancel', () => {
    start = undefined;
  });
  grip.addEventListener('click', ({ detail: clickCount }) => {
    const endsDrag = hasDragged && clickCount > 0;
    if (!endsDrag) placement.crossOver();
  });
}
