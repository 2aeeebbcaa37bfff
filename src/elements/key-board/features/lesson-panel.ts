import { type TemplateResult, css, html } from 'lit';
import type { Finger } from '../../../typing/plan.js';
import { LESSON_WORDS } from '../../../words/english/lesson.js';
import type { BoardHandle } from '../contracts.js';
import type { LessonProgress } from './lesson-progress.js';
import { fingerName } from './lesson-speech.js';

const FINGERS = ['little', 'ring', 'middle', 'index', 'thumb'];

/** How much of a long text shows on each side of the next character. */
const CONTEXT = 60;

export const panelStyles = css`
  .lesson {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0.3em 1em;
    margin-bottom: 0.4em;
    padding: 0.5em 0.8em;
    border-radius: 0.6em;
    background: var(--_case);
    font-size: clamp(1.125 * var(--_rem, 1rem), 2.6cqi, 1.75 * var(--_rem, 1rem));
  }
  .text {
    flex: 1 1 14em;
    line-height: 1.6;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .typed {
    color: var(--_accent);
  }
  mark {
    border-radius: 0.15em;
    background: var(--_mark);
    box-shadow: 0 0.1em var(--_mark-ring);
    color: inherit;
  }
  .guide {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.2em 0.6em;
    width: 7em;
  }
  .hint {
    grid-column: span 2;
    min-height: 2.4em;
    line-height: 1.2;
    color: var(--_muted);
    font-size: max(0.75 * var(--_rem, 1rem), 0.52em);
    text-align: center;
  }
  svg {
    width: 1.9em;
    fill: var(--_muted);
    stroke: var(--_muted);
    stroke-linecap: round;
    stroke-width: 4.6;
  }
  svg.left {
    justify-self: end;
  }
  svg g {
    opacity: 0.3;
  }
  svg.right {
    scale: -1 1;
  }
  svg > path {
    stroke: var(--_accent);
  }
`;

/** Each finger of a left hand, from little to thumb. */
const FINGER_PATHS = ['M3 22V12', 'M8.7 20V6', 'M14.4 20V3', 'M20 20V6', 'M22 27l7-9'];

const renderHand = (side: string, fingers: Finger[]): TemplateResult =>
  html`<svg class=${side} viewBox="0 0 32 36" aria-hidden="true">
    <g><path d="${FINGER_PATHS.join('')}M3 21h17v6q0 6-7 6h-3q-7 0-7-7z"></path></g>
    <path d=${FINGER_PATHS.filter((_, index) => fingers.includes(`${side}-${FINGERS[index]}` as Finger)).join('')}></path>
  </svg>`;

/** The text, and hands that show the fingers to use. */
export function renderPanel(
  { layout, wording }: BoardHandle,
  progress: LessonProgress,
  fingers: Finger[],
): TemplateResult {
  const { text, position, expected } = progress;
  const start = Math.max(0, position - (position % CONTEXT) - (position < CONTEXT ? 0 : CONTEXT / 4));
  const typed = text.slice(start, position);
  const rest = text.slice(position + expected.length, start + CONTEXT * 2);
  const hint = fingers.length ? fingerName(fingers.at(-1)!, wording.of(LESSON_WORDS)) : '✓';
  return html`<div class="lesson" part="lesson">
    <div class="text" dir="auto" lang=${layout.lang || 'en'}><span class="typed">${typed}</span><mark>${expected.replace('\n', '↵\n')}</mark>${rest}</div>
    <div class="guide">
      ${renderHand('left', fingers)}${renderHand('right', fingers)}
      <div class="hint" lang=${wording.lang} dir=${wording.dir}>${hint}</div>
    </div>
  </div>`;
}
