import { css } from 'lit';

export const listStyles = css`
  .groups {
    columns: 22rem;
    column-gap: 2rem;
  }
  section {
    break-inside: avoid;
    padding-top: 0.8rem;
  }
  h3 {
    margin: 0;
    padding: 0 0.2rem 0.2rem;
    color: var(--_muted);
    font-size: 0.8125rem;
    font-weight: 600;
  }
  section li {
    gap: 0 0.3rem;
    padding: 0.15rem 0;
    border-top: 1px solid var(--_line);
    break-inside: avoid;
  }
  .run {
    flex: 1 1 6rem;
    text-align: start;
    overflow-wrap: anywhere;
  }
  span.run {
    display: flex;
    align-items: center;
  }
  .run:disabled {
    color: var(--_muted);
  }
  .mode {
    padding: 0 0.5em;
    border-radius: 1em;
    background: var(--_line);
  }
  .keys {
    justify-content: end;
    margin-inline-start: auto;
  }
  .keys.editable {
    gap: 0 0.1rem;
  }
  .slot {
    position: relative;
  }
  .slot svg {
    display: block;
  }
  .alternative {
    display: inline-flex;
  }
  .alternative svg {
    width: 0.75rem;
  }
  .off key-cap::part(key) {
    border-style: dashed;
    text-decoration: line-through;
  }
  .move {
    touch-action: none;
  }
  button.move:enabled {
    cursor: grab;
  }
  .move svg {
    stroke-width: 2.2;
  }
  .more {
    display: block;
    margin: 0.8rem auto;
    /* Or the list would scroll to keep it in view as rows come in above it, and so call for more without end. */
    overflow-anchor: none;
  }
  .show-all {
    display: block;
    margin: -1.4rem auto 0.8rem;
  }
  .recording {
    min-width: 4rem;
    outline: 2px dashed var(--_accent);
    outline-offset: -2px;
  }
`;
