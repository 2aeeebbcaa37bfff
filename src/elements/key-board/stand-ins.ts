// Empty boxes as high as a feature's panel. They hold its place while it loads, so that the page does not move.
import { css, html } from 'lit';
import type { Panels } from './contracts.js';

/**
 * Each height is that of one line of the real thing: `styles/toolbar.ts`, `methods/candidates/styles.ts`,
 * `features/lesson-panel.ts` and the editor's bar. `holding-its-place.test.js` fails when they no longer agree.
 */
export const standInStyles = css`
  .for-tools {
    height: 2.2em;
  }
  /* The draft's line and the padding, and then a row of candidates. */
  .for-candidates {
    height: calc(1.595em + max(2.75 * var(--_rem, 1rem), 2.1em));
    font-size: clamp(1.125 * var(--_rem, 1rem), 0.85em, 1.375 * var(--_rem, 1rem));
  }
  /* The guide's hands with the gaps around them, and then the two lines of its hint. */
  .for-lesson {
    height: calc(3.7375em + max(1.8 * var(--_rem, 1rem), 1.248em));
    font-size: clamp(1.125 * var(--_rem, 1rem), 2.6cqi, 1.75 * var(--_rem, 1rem));
  }
  .for-editor {
    height: 3rem;
  }
`;

const standIn = (name: string) => () => html`<div class=${name}></div>`;

export const FOR_TOOLS: Panels = { renderTools: standIn('for-tools') };
export const FOR_CANDIDATES: Panels = { renderBar: standIn('for-candidates') };
export const FOR_LESSON: Panels = { render: standIn('for-lesson') };
export const FOR_EDITOR: Panels = { render: standIn('for-editor') };
