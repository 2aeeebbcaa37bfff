import { css } from 'lit';

export const hintStyles = css`
  .hint {
    /* For browsers with no popover API, where it can't be in the top layer. */
    position: fixed;
    z-index: 2147483647;
    inset: auto 1rem 1rem;
    width: fit-content;
    margin-inline: auto 0;
    padding: 0.6rem 0.8rem;
    border: 1px solid var(--_edge);
    border-radius: 0.6rem;
    background: var(--_face);
    box-shadow: 0 0.4rem 1.2rem #0003;
    color: inherit;
    pointer-events: none;
  }
  .hint:not([hidden]) {
    display: flex;
    gap: 0.7rem;
  }
  .hint ul {
    display: grid;
    gap: 0.3rem;
    padding-inline-start: 0.7rem;
    border-inline-start: 1px solid var(--_line);
  }
`;
