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

/** The longest word that is kept whole. Some scripts have no spaces at all. */
const LONGEST_WORD = 15;

function startOfWordAt(text: string, index: number): number {
  const [word] = /\S*$/.exec(text.slice(Math.max(0, index - LONGEST_WORD), index))!;
  return word.length < LONGEST_WORD ? index - word.length : index;
}

/** It moves by whole pages, so that the eye can rest, and the last page is a full one. */
function pageAt(text: string, position: number): [start: number, end: number] {
  const start = Math.max(0, Math.min(position - (position % CONTEXT) - CONTEXT / 4, text.length - CONTEXT * 2));
  const end = start + CONTEXT * 2;
  return [startOfWordAt(text, start), end < text.length ? startOfWordAt(text, end) : end];
}

export const openingOf = ({ text }: LessonProgress): string => text.slice(...pageAt(text, 0));

/** The text around the next character. */
export function shownTextOf({ text, position, expected, parts }: LessonProgress): ShownText {
  const [start, end] = pageAt(text, position);
  const before: Run[] = [];
  let shownUpTo = start;

  function addUpTo(index: number, kind: Run['kind']): void {
    if (index <= shownUpTo) return;
    if (before.at(-1)?.kind !== kind) before.push({ kind, text: '' });
    before.at(-1)!.text += text.slice(shownUpTo, index);
    shownUpTo = index;
  }

  for (const part of parts) {
    addUpTo(part.start, 'skipped');
    addUpTo(part.start + part.text.length, part.mistakes.length ? 'missed' : 'typed');
  }
  addUpTo(position, 'skipped');
  return { before, after: text.slice(position + expected.length, end) };
}
