/** The room left between the pop-up and the field, in pixels. */
const GAP = 8;
/** Shrinking this much is better than leaving the foot of the screen, where thumbs are. */
const COMFORTABLE_SCALE = 0.8;
/** Beside a field that all but fills the screen, the caps would get too small to press. */
const LEAST_SCALE = 0.4;

/** Docks the pop-up at the foot of the screen. If it would cover the field there, it goes above it, or shrinks. */
export function place(popUp: HTMLElement, field: Element): void {
  const { top, bottom, left, right } = field.getBoundingClientRect();
  const { offsetHeight, offsetLeft, offsetWidth } = popUp;
  const below = innerHeight - bottom - GAP;
  const above = top - GAP;
  const goesAbove = above > below && below < offsetHeight * COMFORTABLE_SCALE;
  const scale = Math.min(1, (goesAbove ? above : below) / offsetHeight);
  const isBeside = right < offsetLeft || left > offsetLeft + offsetWidth;
  const isLeftDocked = top >= innerHeight || isBeside || scale < LEAST_SCALE;
  popUp.style.setProperty('--_lift', `${goesAbove && !isLeftDocked ? innerHeight - above : 0}px`);
  popUp.style.setProperty('--_scale', `${isLeftDocked ? 1 : scale}`);
}

/** Scrolls the field clear of the docked pop-up, if the page goes that far and the field's top stays in view. */
export function scrollClear(popUp: HTMLElement, field: Element): void {
  const overlap = (): number => field.getBoundingClientRect().bottom + GAP - (innerHeight - popUp.offsetHeight);
  const before = overlap();
  const start = scrollY;
  if (before <= 0) return;
  scrollBy({ top: Math.min(before + GAP, Math.max(0, field.getBoundingClientRect().top - GAP)), behavior: 'instant' });
  // A fixed field, as in a dialog, has not moved, and then the page should not either.
  if (overlap() === before) scrollTo({ top: start, behavior: 'instant' });
}
