import { css } from 'lit';

export const styles = css`
  /* The page's rules for a div or a popover would win over ours, hence !important. */
  :host {
    all: initial !important;
    display: block !important;
    position: fixed !important;
    /* For browsers with no popover API, where it can't be in the top layer. */
    z-index: 2147483647 !important;
    inset: auto 0 0 !important;
    width: var(--_width) !important;
    max-width: var(--_screen, 100%) !important;
    margin: auto !important;
    color: inherit !important;
    color-scheme: inherit !important;
    zoom: var(--_zoom, 1) !important;
    translate: var(--_shift, none) !important;
    scale: var(--_scale, 1) !important;
    transform-origin: bottom !important;
    visibility: var(--_visibility, visible) !important;
    pointer-events: none !important;
    --_rem: 16px;
  }
  @media print {
    :host {
      display: none !important;
    }
  }
  :host::backdrop {
    display: none !important;
  }
  .frame {
    display: flex;
    flex-direction: column-reverse;
    direction: ltr;
    --_corners: 0 0 8px 8px;
  }
  .frame.bottom {
    flex-direction: column;
    padding-bottom: env(safe-area-inset-bottom);
    --_corners: 8px 8px 0 0;
  }
  .frame.top {
    padding-top: env(safe-area-inset-top);
  }
  slot {
    display: block;
    filter: drop-shadow(0 2px 8px rgb(0 0 0 / 0.3));
    pointer-events: auto;
  }
  .tabs {
    display: flex;
    justify-content: end;
    gap: 4px;
    padding: 0 8px;
  }
  button {
    display: grid;
    place-items: center;
    width: 44px;
    height: 32px;
    padding: 0;
    border: 1px solid transparent;
    border-radius: var(--_corners);
    background: #4d5565;
    color: #fff;
    cursor: pointer;
    pointer-events: auto;
  }
  .bar .tabs,
  button[hidden] {
    display: none;
  }
  .bar slot {
    filter: drop-shadow(0 1px 3px rgb(0 0 0 / 0.35));
  }
  .step {
    order: -1;
  }
  .step + .step {
    margin-right: auto;
  }
  button[aria-disabled='true'] {
    color: #ffffff55;
    cursor: default;
  }
  button:focus-visible {
    outline: 2px solid;
    outline-offset: -5px;
  }
  .grip {
    cursor: move;
    touch-action: none;
  }
  svg {
    width: 14px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    pointer-events: none;
  }
`;
