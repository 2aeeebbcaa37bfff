import { css } from 'lit';

export const baseStyles = css`
  :host([inline]) {
    display: block;
  }
  :host([hidden]) {
    display: none;
  }
  /* Its end tells that the page has turned dark or light. */
  .scheme {
    transition: color 1ms;
  }
  :host(:not([inline])) :is(.scheme, .frame) {
    display: inline-block;
  }
  .frame {
    all: initial;
    display: block;
    visibility: inherit;
    font: 0.9375rem/1.35 var(--key-font, system-ui, sans-serif);
    color: var(--_ink);
    color-scheme: inherit;
    --_face: var(--hotkey-help-background, #fff);
    --_ink: var(--hotkey-help-color, #1c2029);
    --_muted: #545c6c;
    --_edge: #c3c8d2;
    --_line: #e7e9ee;
    --_accent: var(--key-accent-color, #1f55c9);
  }
  .frame.dark {
    color-scheme: dark;
    --_face: var(--hotkey-help-background, #14161b);
    --_ink: var(--hotkey-help-color, #f3f5f9);
    --_muted: #b0b7c5;
    --_edge: #4c5361;
    --_line: #2c3039;
    --_accent: var(--key-accent-color, #93b8ff);
  }

  button,
  select,
  .search {
    box-sizing: border-box;
    min-height: 2.1rem;
    padding: 0 0.7rem;
    border: 1px solid var(--_edge);
    border-radius: 0.4rem;
    background: var(--_face);
    color: inherit;
    font: inherit;
  }
  ::placeholder {
    color: var(--_muted);
    opacity: 1;
  }
  button:enabled {
    cursor: pointer;
  }
  button:enabled:hover {
    background: var(--_line);
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  svg {
    flex: none;
    width: 1rem;
    height: 1rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .opener,
  .icon {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.5rem;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .top,
  .tools,
  li,
  .keys {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }
  dialog {
    /* Older browsers let a modal dialog inherit this. */
    visibility: visible;
    box-sizing: border-box;
    width: min(58rem, 100vw - 1rem);
    max-width: none;
    max-height: none;
    margin-top: min(4dvh, 3vw);
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: 0.9rem;
    background: var(--_face);
    box-shadow: 0 1.5rem 4rem #0005;
    color: inherit;
  }
  dialog::backdrop {
    background: #10131a80;
  }
  .icon,
  .slot,
  .run {
    min-width: 1.75rem;
    min-height: 1.75rem;
    padding: 0 0.15rem;
    border-color: transparent;
    background: none;
  }
  .icon,
  small {
    color: var(--_muted);
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    margin: 0;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .empty {
    margin: 0;
    padding: 2.2rem 1rem;
    color: var(--_muted);
    text-align: center;
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 1rem;
    border-radius: 0.9rem;
    background: var(--_face);
  }
  .notice p {
    flex: 1;
    margin: 0;
  }
  dialog.waiting {
    width: min(32rem, 100vw - 1rem);
  }
  @media print {
    .opener {
      display: none;
    }
  }
`;
