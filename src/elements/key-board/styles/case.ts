import { css } from 'lit';

export const caseStyles = css`
  :host {
    display: block;
  }
  :host([hidden]) {
    display: none;
  }

  /* The grid gives the board a width of its own where its parent shrinks to fit. */
  .fit {
    display: grid;
    grid-template-columns: minmax(0, calc(var(--_columns) * var(--key-size, var(--_largest))));
    justify-content: center;
    /* Its end tells that the page has turned dark or light. */
    transition: color 1ms;
  }

  .frame {
    all: initial;
    display: block;
    visibility: inherit;
    pointer-events: inherit;
    direction: ltr;
    container-type: inline-size;
    /* In a container query, 1em is then 4px for each column. */
    font: calc(var(--_columns) * 4px) / 1.2 var(--key-font, system-ui, sans-serif);
    color: var(--_ink);
    /* For light-dark() in the page's colours. */
    color-scheme: inherit;
    --_case: var(--key-board-background, #e7e9ee);
    --_face: var(--key-background, #fff);
    --_control: var(--key-control-background, #f4f5f8);
    --_edge: var(--key-edge-color, #c3c8d2);
    --_ink: var(--key-color, #1c2029);
    --_muted: var(--key-secondary-color, #4d5565);
    --_lit: var(--key-pressed-background, #b7d1ff);
    --_accent: var(--key-accent-color, #1f55c9);
    --_dead: #9a3b00;
  }
  .frame.dark {
    color-scheme: dark;
    --_case: var(--key-board-background, #1d2026);
    --_face: var(--key-background, #3a3f4a);
    --_control: var(--key-control-background, #2c3039);
    --_edge: var(--key-edge-color, #0f1115);
    --_ink: var(--key-color, #f3f5f9);
    --_muted: var(--key-secondary-color, #c0c6d2);
    --_lit: var(--key-pressed-background, #274b96);
    --_accent: var(--key-accent-color, #93b8ff);
    --_dead: #ffc38a;
  }

  .case {
    --_unit: calc(100cqi / var(--_columns));
    --_row: max(var(--_unit), min(var(--_unit) * 1.5, 2.5 * var(--_rem, 1rem)));
    --_gap: var(--key-gap, 0.24em);
    --_radius: var(--key-radius, 0.32em);
    --_padding: 0.3em;
    position: relative;
    padding: var(--_padding);
    border-radius: calc(var(--_radius) + var(--_padding));
    background: var(--_case);
    font-size: min(var(--_unit) * 0.6, var(--_unit) * 0.24 + 7.5px);
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    touch-action: pan-y;
  }
  /* A phone's height does not depend on its layout. The case has it before the caps have loaded. */
  .phone .case {
    --_row: clamp(3 * var(--_rem, 1rem), 9cqi, 4 * var(--_rem, 1rem));
    --_gap: var(--key-gap, 0.2em);
    --_padding: 0.1em;
    padding-block: 0.2em;
    font-size: clamp(var(--_rem, 1rem), 5.2cqi, 1.625 * var(--_rem, 1rem));
    touch-action: none;
  }
  /* A bar of characters holds the place of one row until its own styles have come. */
  .characters .case {
    --_bar-cap: var(--key-size, calc(2 * var(--_rem, 1rem)));
    --_gap: var(--key-gap, 0.2em);
    --_padding: 0.1em;
    min-height: calc(var(--_bar-cap) + var(--_gap));
    background: none;
    font-size: calc(var(--_bar-cap) * 0.55);
  }
  @media (pointer: coarse) {
    .characters .case {
      --_bar-cap: var(--key-size, calc(2.25 * var(--_rem, 1rem)));
    }
  }
  .keys {
    position: relative;
    contain: size layout;
    height: calc(var(--_rows) * var(--_row) * 0.97);
  }
`;
