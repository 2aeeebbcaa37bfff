import { css } from 'lit';

/** The host sets `--_ink`, `--_face`, `--_edge`, `--_accent` and `--_muted`. */
export const editorBarStyles = css`
  .editor-bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem 0.5rem;
    box-sizing: border-box;
    min-height: 3rem;
    padding: 0.35rem 0.75rem;
    border-radius: 0.5rem;
    color: var(--_muted);
    font-size: 0.875rem;
  }
  .editor-bar.busy {
    background: var(--_face);
    box-shadow: inset 0 0 0 1px var(--_accent);
    color: var(--_ink);
  }
  .editor-bar p {
    flex: 1 1 12rem;
    max-height: 30dvh;
    margin: 0;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .editor-bar .answers {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 0.5rem;
  }
  .editor-bar strong {
    display: block;
    color: var(--_ink);
  }
  .editor-bar button {
    min-height: 2.1rem;
    padding: 0 0.8rem;
    border: 1px solid var(--_edge);
    border-radius: 0.4rem;
    background: var(--_face);
    color: var(--_ink);
    font: inherit;
  }
  .editor-bar .bin {
    border: 1px dashed var(--_ink);
  }
  .recorder {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-width: 2.5rem;
    padding: 0 0.6rem;
    border-radius: 0.4rem;
    font-weight: 600;
  }
  .editor-bar .recorder {
    outline: 2px dashed var(--_accent);
    outline-offset: -2px;
  }
  /* A border, because forced colours take a background away. */
  .recorder::before {
    content: '';
    border: 0.3rem solid #e5484d;
    border-radius: 50%;
  }
  .ghost {
    position: fixed;
    z-index: 2147483647;
    inset: 0 auto auto 0;
    margin: 0;
    padding: 0.3rem 0.6rem;
    border: 0;
    border-radius: 0.4rem;
    background: #1f55c9;
    box-shadow: 0 0.25rem 0.75rem #0005;
    color: #fff;
    font: 500 0.875rem system-ui, sans-serif;
    pointer-events: none;
  }
`;
