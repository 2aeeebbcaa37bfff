import { css } from 'lit';

export const paletteStyles = css`
  dialog.palette {
    width: min(38rem, 100vw - 1rem);
    margin-top: min(14dvh, 8vw);
    overflow: hidden;
  }
  .entry {
    display: flex;
    align-items: center;
    padding-inline-end: 0.6rem;
  }
  .entry .search {
    flex: 1;
    min-width: 0;
    min-height: 3.2rem;
    padding: 0 1rem;
    border: 0;
    outline: none;
    /* Safari on a phone zooms in on a field with smaller text. */
    font-size: 1.0625rem;
  }
  [role='listbox'] {
    max-height: min(23rem, 60dvh);
    padding: 0.4rem;
    border-top: 1px solid var(--_line);
    overflow: auto;
    overscroll-behavior: contain;
    scroll-padding: 0.4rem;
  }
  [role='option'] {
    gap: 0.1rem 0.6rem;
    padding: 0.5rem 0.6rem;
    border-radius: 0.5rem;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  [role='option'] key-cap {
    margin-inline-start: auto;
  }
  [aria-selected='true'] {
    background: var(--_line);
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  @media print {
    dialog.palette {
      display: none;
    }
  }
`;
