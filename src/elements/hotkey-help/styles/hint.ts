import { css } from 'lit';

export const hintStyles = css`
  .hint {
    inset: auto 1rem 1rem;
    margin-inline: auto 0;
    padding: 0.6rem 0.8rem;
    border: 1px solid var(--_edge);
    border-radius: 0.6rem;
    background: var(--_face);
    box-shadow: 0 0.4rem 1.2rem #0003;
    color: inherit;
    pointer-events: none;
  }
  .hint:popover-open {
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
