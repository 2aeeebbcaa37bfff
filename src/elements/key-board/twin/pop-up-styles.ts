import { css } from 'lit';

export const styles = css`
  /* The page's rules for a div or a popover would win over ours, hence !important. */
  :host(:popover-open) {
    all: initial !important;
    display: block !important;
    position: fixed !important;
    inset: auto 0 var(--_lift, 0) !important;
    width: min(100%, var(--_width)) !important;
    margin: auto !important;
    color: inherit !important;
    scale: var(--_scale, 1) !important;
    transform-origin: bottom !important;
    pointer-events: none !important;
  }
  :host::backdrop {
    display: none !important;
  }
  slot {
    display: block;
    margin-bottom: env(safe-area-inset-bottom);
    filter: drop-shadow(0 2px 8px rgb(0 0 0 / 0.3));
    pointer-events: auto;
  }
  button {
    display: grid;
    place-items: center;
    width: 44px;
    height: 32px;
    margin: 0 8px 0 auto;
    padding: 0;
    border: 0;
    border-radius: 8px 8px 0 0;
    background: #4d5565;
    color: #fff;
    cursor: pointer;
    pointer-events: auto;
  }
  svg {
    width: 14px;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
  }
`;
