import { css } from 'lit';
import { markStyles } from './marks.js';

export const styles = css`
  ${markStyles}
  .frame {
    --_wrong: #b3261e;
    --_wrong-face: #ffdad6;
  }
  .frame.dark {
    --_wrong: #ffb4ab;
    --_wrong-face: #6e1512;
  }
  /* The dashes and the cross show a mistake without the help of colour. */
  key-cap[data-mistake]:not([data-next]),
  .keys ::slotted([data-mistake]:not([data-next])) {
    --_muted: var(--_ink);
    background-color: var(--_wrong-face);
    transition-duration: 0s;
  }
  key-cap[data-mistake]:not(:focus-visible),
  .keys ::slotted([data-mistake]:not(:focus-visible)) {
    outline: max(1.5px, 0.07em) dashed var(--_wrong);
    outline-offset: calc(max(1.5px, 0.07em) * -1);
  }
  .keys key-cap[data-mistake]::after,
  .keys ::slotted([data-mistake])::after {
    --_stroke: transparent 43%, var(--_wrong) 0 57%, transparent 0;
    content: '';
    position: absolute;
    inset: 0.2em auto auto 0.2em;
    width: 0.42em;
    height: 0.42em;
    margin: 0;
    border: 0;
    background: linear-gradient(45deg, var(--_stroke)), linear-gradient(-45deg, var(--_stroke));
  }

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
  .missed,
  mark.wrong {
    color: var(--_wrong);
    /* WebKit's shorthand takes only the line. */
    text-decoration-line: underline;
    text-decoration-style: wavy;
    text-decoration-skip-ink: none;
    text-underline-offset: 0.22em;
  }
  .skipped {
    color: var(--_muted);
    text-decoration: line-through;
  }
  mark {
    border-radius: 0.15em;
    background: var(--_mark);
    box-shadow: 0 0.1em var(--_mark-ring);
    color: inherit;
  }
  mark.wrong {
    position: relative;
    background: var(--_wrong-face);
    box-shadow: none;
  }
  /* What was typed instead. It is no part of the text, and moves none of it. */
  mark.wrong::after {
    content: '× ' attr(data-typed);
    content: '× ' attr(data-typed) / '';
    position: absolute;
    bottom: 95%;
    left: 50%;
    translate: -50%;
    padding: 0 0.35em;
    border-radius: 0.3em;
    background: var(--_wrong);
    color: var(--_wrong-face);
    font-size: 0.66em;
    line-height: 1.25;
    white-space: pre;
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
  /* As high as the guide that it replaces, so that the caps stay where they are. */
  .result {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: space-between;
    min-width: 7em;
    min-height: calc(2.3375em + max(1.8 * var(--_rem, 1rem), 1.248em));
  }
  .result > * {
    font-size: max(0.8125 * var(--_rem, 1rem), 0.6em);
    text-align: center;
  }
  .result button {
    height: 2em;
    background: var(--_accent) !important;
    color: var(--_face);
    font-weight: 600;
  }
  @media (forced-colors: active) {
    .fit .frame {
      --_wrong: CanvasText;
      --_wrong-face: Canvas;
    }
  }
`;
