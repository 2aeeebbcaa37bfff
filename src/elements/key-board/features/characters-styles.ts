import { css } from 'lit';

/** The caps flow like words, each as wide as its text, and the case is no wider than they are. */
export const styles = css`
  .fit {
    grid-template-columns: minmax(0, max-content);
    justify-content: start;
  }
  .frame {
    container-type: normal;
  }
  :host .fit .frame .case {
    --_side: var(--key-size, calc(2 * var(--_rem, 1rem)));
    --_gap: var(--key-gap, 0.2em);
    --_padding: 0.1em;
    min-height: 0;
    background: var(--_case);
    font-size: calc(var(--_side) * 0.55);
  }
  @media (pointer: coarse) {
    :host .fit .frame .case {
      --_side: var(--key-size, calc(2.25 * var(--_rem, 1rem)));
    }
  }
  .keys {
    display: flex;
    flex-wrap: wrap;
    contain: none;
    height: auto;
  }
  .keys key-cap {
    position: relative;
    inset: auto !important;
    display: grid;
    box-sizing: border-box;
    min-width: calc(var(--_side) * 0.92);
    min-height: var(--_side);
    padding: 0 0.3em;
    contain: none;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .case:not(:has(key-cap, .problem)) {
    display: none;
  }
`;
