import { css } from 'lit';

export const phoneStyles = css`
  /* A phone's height does not depend on its layout, and its gaps belong to the caps, which makes larger targets. */
  .phone .case {
    --_row: clamp(3rem, 9cqi, 4rem);
    --_gap: var(--key-gap, 0.2em);
    --_padding: 0.1em;
    padding-block: 0.2em;
    font-size: clamp(1rem, 5.2cqi, 1.625rem);
    touch-action: none;
  }
  .phone key-cap {
    margin: 0 !important;
    border: solid transparent;
    border-width: calc(var(--_gap) * 0.8) calc(var(--_gap) / 2);
    border-radius: calc(var(--_radius) + var(--_gap) / 2) / calc(var(--_radius) + var(--_gap) * 0.8);
    background-clip: padding-box;
  }
  .phone .word {
    font-size: 0.75em;
  }
  .phone [code='Backspace'] {
    font-size: 0.85em;
  }
`;
