/**
 * What ends a status at its nth telling. A screen reader tells only of a change, and Chromium reports none for the same
 * text, so two kinds of space take turns.
 */
export const statusEnd = (count: number): string => (count % 2 ? '\u00a0' : '\u202f');
