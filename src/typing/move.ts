/** A caret movement, in the words of `Selection.modify`. */
export interface Move {
  direction: 'backward' | 'forward' | 'left' | 'right';
  unit: 'character' | 'word' | 'line' | 'lineboundary' | 'documentboundary';
  extend?: boolean;
}

/** The `inputType` that deletes as far as a move goes. */
export function deletionOf({ direction, unit }: Move): string {
  const way = direction === 'forward' ? 'Forward' : 'Backward';
  if (unit === 'character') return `deleteContent${way}`;
  return unit === 'word' ? `deleteWord${way}` : `deleteSoftLine${way}`;
}

/** The move that selects what an `inputType` deletes. */
export function reachOf(inputType: string): Move | undefined {
  if (!inputType.startsWith('delete')) return undefined;
  const direction = inputType.endsWith('Forward') ? 'forward' : 'backward';
  if (inputType.includes('Content')) return { direction, unit: 'character', extend: true };
  return { direction, unit: inputType.includes('Word') ? 'word' : 'lineboundary', extend: true };
}

/** Backspace takes one combining mark at a time, but a whole emoji. */
export const isErasedAlone = (character = ''): boolean => /[^\P{M}\ufe0f\u20e3]/u.test(character);

/** Out of a selection, Firefox's arrow keys go no further than its end. */
export const onlyCollapses = ({ unit, extend }: Move): boolean => !extend && !unit.endsWith('boundary');
