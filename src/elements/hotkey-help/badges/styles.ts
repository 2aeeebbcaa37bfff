import { css } from 'lit';

export const badgeStyles = css`
  .badges {
    /* For browsers with no popover API, where it can't be in the top layer. */
    position: fixed;
    z-index: 2147483647;
    inset: 0;
    width: auto;
    height: auto;
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: 0;
    background: none;
    pointer-events: none;
  }
  .badges > * {
    position: absolute;
    padding: 0 0.15rem;
    border: 1px solid var(--_face);
    border-radius: 0.3rem;
    background: var(--_ink);
    box-shadow: 0 1px 3px #0005;
    color: var(--_face);
    font-size: 0.75rem;
    line-height: 1rem;
    white-space: nowrap;
  }
  /* The badge is the key, so those on it are plain text. */
  .badges ::part(key) {
    min-width: 0;
    margin: 0 0.15em;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    vertical-align: baseline;
  }
  .stacked {
    padding: 0 1px;
    font-size: 0.6875rem;
    text-align: center;
  }
  .stacked ::part(key) {
    display: block;
    margin: 0;
    line-height: 1.15;
  }
  @media (forced-colors: active) {
    .badges > * {
      forced-color-adjust: none;
      border-color: Canvas;
      background: CanvasText;
      color: Canvas;
    }
  }
  @media print {
    .badges {
      display: none;
    }
  }
`;
