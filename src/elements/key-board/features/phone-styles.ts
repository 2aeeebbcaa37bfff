import { css } from 'lit';

export const styles = css`
  /* The gaps belong to the caps, which makes larger targets. */
  .phone key-cap {
    margin: 0 !important;
    border: solid transparent;
    border-width: calc(var(--_gap) * 0.8) calc(var(--_gap) / 2);
    border-radius: calc(var(--_radius) + var(--_gap) / 2) / calc(var(--_radius) + var(--_gap) * 0.8);
    background-clip: padding-box;
  }
  .phone key-cap:not(.control) {
    font-size: var(--_letter-size, 1em);
  }
  .phone .narrow-sign {
    font-size: 1em;
  }
  .phone .word {
    font-size: 0.75em;
  }
  .phone [code='Enter'] > .word {
    font-size: 0.7em;
  }
  .phone [code='Backspace'] {
    font-size: 0.85em;
  }
`;
