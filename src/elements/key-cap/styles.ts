import { css } from '../shared/sheet.js';

// An inline cap takes its colours from the text around it, so that it suits any page. A board styles its own caps.
export const styles = css`
  kbd {
    display: inline-block;
    box-sizing: border-box;
    min-width: 1.7em;
    margin: 0 0.07em;
    padding: 0 0.42em;
    border: 1px solid var(--key-edge-color, color-mix(in srgb, currentColor 32%, transparent));
    border-bottom-width: var(--key-depth, 2px);
    border-radius: var(--key-radius, 0.32em);
    background: var(--key-background, color-mix(in srgb, currentColor 6%, transparent));
    color: var(--key-color, inherit);
    font: 500 0.82em/1.3 var(--key-font, system-ui, sans-serif);
    letter-spacing: normal;
    text-align: center;
    text-indent: 0;
    text-transform: none;
    vertical-align: 0.08em;
    transition: background-color var(--key-fade, 600ms) ease-out;
  }
  /* Chrome before 111. */
  @supports not (color: color-mix(in srgb, red, red)) {
    kbd {
      border: 1px solid var(--key-edge-color, #8888);
      border-bottom-width: var(--key-depth, 2px);
      background: var(--key-background, #8882);
    }
  }
  .chord {
    white-space: nowrap;
  }
  .lit kbd,
  :host([pressed]) > kbd {
    background: var(--key-pressed-background, #4d8dff66);
    transition-duration: 0s;
  }
  @media (prefers-reduced-motion) {
    kbd {
      transition: none;
    }
  }
  @media (forced-colors: active) {
    .lit kbd,
    :host([pressed]) > kbd {
      outline: 2px solid Highlight;
    }
  }
`;
