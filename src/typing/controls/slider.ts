import { styleOf } from '../drawn-tree.js';
import { add, numberOr, setNumber, takesAnyStep } from './values.js';

/** The arrows that raise the value: they move the thumb the way that they point. */
function raisingArrows(slider: HTMLInputElement): string[] {
  const { direction, writingMode } = styleOf(slider);
  const isReversed = direction === 'rtl';
  if (/^(vertical|sideways)/.test(writingMode)) return ['ArrowRight', isReversed ? 'ArrowUp' : 'ArrowDown'];
  return ['ArrowUp', isReversed ? 'ArrowLeft' : 'ArrowRight'];
}

/** The browser then rounds it to a step, and keeps it in range. */
function numberAfter(slider: HTMLInputElement, key: string): number {
  const min = numberOr(0, slider.min);
  const max = numberOr(100, slider.max);
  if (key === 'Home') return min;
  if (key === 'End') return max;
  const statedStep = numberOr(1, slider.step);
  const usualStep = statedStep > 0 ? statedStep : 1;
  const step = takesAnyStep(slider) ? (max - min) / 100 : usualStep;
  const distance = key.startsWith('Page') ? Math.max((max - min) / 10, step) : step;
  const rises = key === 'PageUp' || raisingArrows(slider).includes(key);
  return add(slider.valueAsNumber, rises ? distance : -distance);
}

export function slide(slider: HTMLInputElement, key: string): void {
  setNumber(slider, numberAfter(slider, key));
}
