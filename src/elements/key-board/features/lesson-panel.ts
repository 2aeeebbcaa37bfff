import { type TemplateResult, html, nothing } from 'lit';
import { type Finger, fingerOf } from '../../../typing/plan.js';
import { LESSON_WORDS } from '../../../words/english/lesson.js';
import { LOADING_WORDS } from '../../../words/english/loading.js';
import { fill } from '../../../words/words.js';
import { printable } from '../../shared/printable.js';
import type { BoardHandle } from '../contracts.js';
import { needsLongPress } from './lesson-caps.js';
import type { Attempt, LessonProgress } from './lesson-progress.js';
import { codesOf, fingerName } from './lesson-speech.js';
import { isAwaitingLayout } from './lesson-store.js';
import { openingOf, shownTextOf } from './lesson-text.js';

const FINGERS = ['little', 'ring', 'middle', 'index', 'thumb'];

/** Each finger of a left hand, from little to thumb. */
const FINGER_PATHS = ['M3 22V12', 'M8.7 20V6', 'M14.4 20V3', 'M20 20V6', 'M22 27l7-9'];

const renderHand = (side: string, fingers: Finger[]): TemplateResult =>
  html`<svg class=${side} viewBox="0 0 32 36" aria-hidden="true">
    <g><path d="${FINGER_PATHS.join('')}M3 21h17v6q0 6-7 6h-3q-7 0-7-7z"></path></g>
    <path d=${FINGER_PATHS.filter((_, index) => fingers.includes(`${side}-${FINGERS[index]}` as Finger)).join('')}></path>
  </svg>`;

function signOf({ text }: Attempt): string {
  if (text === ' ') return '␣';
  // Enter is the only wrong key that has no text.
  return text ? printable(text) : '↵';
}

function renderText(progress: LessonProgress): TemplateResult {
  const { expected, mistake } = progress;
  const { before, after } = shownTextOf(progress);
  const runs = before.map(({ kind, text }) => html`<span class=${kind}>${text}</span>`);
  const next = expected.replace('\n', '↵\n');
  return html`${runs}<mark class=${mistake ? 'wrong' : nothing} data-typed=${mistake ? signOf(mistake) : nothing}>${next}</mark>${after}`;
}

function renderGuide(board: BoardHandle, progress: LessonProgress): TemplateResult {
  const { wording } = board;
  const words = wording.of(LESSON_WORDS);
  const needsHold = needsLongPress(board, progress);
  const fingers = needsHold ? [] : codesOf(progress.nextPress).map(fingerOf);
  const finger = fingers.length ? fingerName(fingers.at(-1)!, words) : '';
  return html`<div class="guide">
    ${renderHand('left', fingers)}${renderHand('right', fingers)}
    <div class="hint" lang=${wording.lang} dir=${wording.dir}>${needsHold ? words.holdKey : finger}</div>
  </div>`;
}

/** A click must not take the focus from the field, or its pop-up would close. */
const keepFocus = (event: Event): void => event.preventDefault();

function renderResult(
  { wording }: BoardHandle,
  { report, accuracy }: LessonProgress,
  again: () => void,
): TemplateResult {
  const { lang, dir } = wording;
  const words = wording.of(LESSON_WORDS);
  const count = Math.round(report.wordsPerMinute).toLocaleString(lang);
  const percent = (accuracy / 100).toLocaleString(lang, { style: 'percent' });
  return html`<div class="result" part="result" lang=${lang} dir=${dir}>
    <div id="figures"><div>${fill(words.speed, { count })}</div><div>${fill(words.accuracy, { percent })}</div></div>
    <button aria-describedby="figures" @mousedown=${keepFocus} @click=${again}>${wording.of(LOADING_WORDS).retry}</button>
  </div>`;
}

/** The text, and beside it hands that show the fingers to use, or at the end the result. */
export function renderPanel(board: BoardHandle, progress: LessonProgress, again: () => void): TemplateResult {
  const isFinished = !progress.nextPress && progress.parts.length > 0;
  // Until the first layout has come, nothing is known of what it lacks.
  const text = isAwaitingLayout(board) ? openingOf(progress) : renderText(progress);
  return html`<div class="lesson" part="lesson">
    <div class="text" dir="auto" lang=${board.layout.lang || 'en'}>${text}</div>
    ${isFinished ? renderResult(board, progress, again) : renderGuide(board, progress)}
  </div>`;
}
