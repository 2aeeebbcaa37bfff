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
    background: var(--_case);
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
    /* They give a little before they wrap. */
    flex: 1 1 calc(var(--_bar-cap) * 0.8);
    width: calc(var(--_bar-cap) * 0.92);
    min-width: fit-content;
    max-width: calc(var(--_bar-cap) * 0.92);
    min-height: var(--_bar-cap);
    padding: 0 0.3em;
    contain: none;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .case:has([data-coming]):not(:has(.problem)) {
    visibility: hidden;
  }
  .case:not(:has(key-cap, .problem, [data-coming])) {
    display: none;
  }
`;
