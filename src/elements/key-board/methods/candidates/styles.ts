import type { CSSResult, css as cssTag } from 'lit';

/** Both lines have fixed heights, so that the board keeps its own as candidates come and go. */
export const stylesWith = (css: typeof cssTag): CSSResult => css`
  .bar {
    --_target: max(2.75 * var(--_rem, 1rem), 2.1em);
    display: flex;
    align-items: center;
    gap: 0.3em;
    padding: 0 0.12em 0.15em;
    font-size: clamp(1.125 * var(--_rem, 1rem), 0.85em, 1.375 * var(--_rem, 1rem));
  }
  .draft {
    flex: 1;
    min-width: 0;
  }

  .pending {
    position: relative;
    height: 1.7em;
    margin-inline: 0.45em;
    overflow: hidden;
    font-size: 0.85em;
    line-height: 1.6;
    white-space: pre;
  }
  .pending:empty::before {
    content: attr(data-name);
    color: var(--_muted);
    font-size: 0.85em;
  }
  .pending > * {
    margin-right: 0.15em;
    border-bottom: 1px dashed;
  }
  .pending > .active {
    border-bottom: 2px solid;
    color: var(--_accent);
  }

  .choices {
    display: flex;
    height: var(--_target);
    border-radius: var(--_radius);
    background: var(--_control);
  }
  [role='listbox'] {
    position: relative;
    display: flex;
    flex: 1;
    min-width: 0;
    overflow: auto hidden;
    border-radius: inherit;
    overscroll-behavior-x: contain;
    scrollbar-width: thin;
    touch-action: pan-x;
  }
  [role='option'] {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    min-width: var(--_target);
    padding: 0 0.5em;
    border-radius: inherit;
    white-space: pre;
    cursor: pointer;
  }
  [role='option']::before,
  [role='option']::after {
    color: var(--_muted);
    font-size: 0.65em;
  }
  .labelled [role='option']:not([data-label=''])::before {
    content: attr(data-label);
    margin-right: 0.45em;
  }
  [role='option']:not([data-note=''])::after {
    content: attr(data-note);
    margin-left: 0.45em;
  }
  @media (hover) {
    [role='option']:hover {
      background: var(--_face);
    }
  }
  .bar [role='option'][aria-selected='true'] {
    --_muted: currentColor;
    background: var(--_accent);
    color: var(--_face);
  }
  .choices :focus-visible {
    outline-color: currentColor;
    outline-offset: -4px;
  }

  .bar button {
    justify-content: center;
    min-width: var(--_target);
    height: var(--_target);
    padding: 0;
    border-radius: var(--_radius);
  }
  .bar .mode {
    align-self: end;
    width: 2.9em;
  }
  .mode[aria-pressed='false'] {
    background: var(--_face);
  }
  .turn::before {
    content: '';
    width: 0.4em;
    height: 0.4em;
    border: solid;
    border-width: 2px 2px 0 0;
    transform: translateX(-0.1em) rotate(45deg);
  }
  .previous {
    scale: -1 1;
  }
  .turn[aria-disabled='true'] {
    opacity: 0.3;
    cursor: default;
  }

  @media (forced-colors: active) {
    .choices,
    .mode {
      outline: 1px solid var(--_edge);
    }
    .bar [role='option'][aria-selected='true'] {
      color: HighlightText;
    }
    .pending > .active {
      color: CanvasText;
    }
  }
`;
