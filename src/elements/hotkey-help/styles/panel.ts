import { css } from 'lit';

export const panelStyles = css`
  .panel {
    display: flex;
    flex-direction: column;
    gap: 0.6rem;
    box-sizing: border-box;
    padding: clamp(0.6rem, 2.5vw, 1.1rem);
    border-radius: 0.9rem;
    background: var(--_face);
  }
  dialog .panel {
    max-height: calc(100dvh - 2 * min(4dvh, 3vw) - 2px);
  }
  h2 {
    flex: 1 1 auto;
    margin: 0;
    font-size: 1.2rem;
    font-weight: 600;
  }
  .top .search {
    flex: 0 1 17rem;
    min-width: 0;
  }
  .body {
    display: flex;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
  dialog key-board {
    --key-size: clamp(2.5rem, 6.5dvh, 4rem);
  }
  /* The board stays in sight while the list scrolls, so that a command can be dragged from any row. */
  .list {
    position: relative;
    min-height: 9rem;
    overflow: auto;
  }
  .tools {
    justify-content: end;
    font-size: 0.875rem;
  }
  .tools label {
    display: flex;
    align-items: center;
    gap: 0.3rem;
    min-height: 1.75rem;
    margin-inline-end: auto;
    accent-color: var(--_accent);
  }
  /* In the page, the list may be longer than the screen. */
  :host([inline]) .editor-bar.busy {
    position: sticky;
    bottom: 0;
  }
`;
