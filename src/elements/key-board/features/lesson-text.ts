import type { LessonProgress } from './lesson-progress.js';

/** `missed` was typed after a mistake, and `skipped` could not be typed. */
export interface Run {
  kind: 'typed' | 'missed' | 'skipped';
  text: string;
}

/** The part of a lesson's text that is on show. */
export interface ShownText {
  before: Run[];
  after: string;
}

/** How much of a long text shows on each side of the next character. */
const CONTEXT = 60;

export const openingOf = ({ text }: LessonProgress): string => text.slice(0, CONTEXT * 2);

/** The text around the next character. It moves by whole pages, so that the eye can rest. */
export function shownTextOf({ text, position, expected, parts }: LessonProgress): ShownText {
  const start = Math.max(0, position - (position % CONTEXT) - CONTEXT / 4);
  const before: Run[] = [];
  let shownUpTo = start;

  function addUpTo(end: number, kind: Run['kind']): void {
    if (end <= shownUpTo) return;
    if (before.at(-1)?.kind !== kind) before.push({ kind, text: '' });
    before.at(-1)!.text += text.slice(shownUpTo, end);
    shownUpTo = end;
  }

  for (const part of parts) {
    addUpTo(part.start, 'skipped');
    addUpTo(part.start + part.text.length, part.mistakes.length ? 'missed' : 'typed');
  }
  addUpTo(position, 'skipped');
  return { before, after: text.slice(position + expected.length, start + CONTEXT * 2) };
}
