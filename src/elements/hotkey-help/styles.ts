import { css } from 'lit';

export const styles = css`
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
    color-scheme: light;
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
  [role='searchbox'] {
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

  dialog {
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
  .panel {
    display: flex;
    flex-direction: column;
    gap: 0.6rem;
    box-sizing: border-box;
    padding: clamp(0.6rem, 2.5vw, 1.1rem);
    border-radius: 0.9rem;
    background: var(--_face);
  }
  dialog .panel {
    max-height: calc(100dvh - 2 * min(4dvh, 3vw) - 2px);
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
  h2 {
    flex: 1 1 auto;
    margin: 0;
    font-size: 1.2rem;
    font-weight: 600;
  }
  [role='searchbox'] {
    flex: 0 1 17rem;
    min-width: 0;
  }
  .body {
    display: flex;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
  dialog key-board {
    --key-size: clamp(2.5rem, 6.5dvh, 4rem);
  }
  /* The board stays in sight while the list scrolls, so that a command can be dragged from any row. */
  .list {
    min-height: 9rem;
    overflow: auto;
  }
  .groups {
    columns: 22rem;
    column-gap: 2rem;
  }
  section {
    break-inside: avoid;
    padding-top: 0.8rem;
  }
  h3 {
    margin: 0;
    padding: 0 0.2rem 0.2rem;
    color: var(--_muted);
    font-size: 0.8125rem;
    font-weight: 600;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  section li {
    gap: 0 0.3rem;
    padding: 0.15rem 0;
    border-top: 1px solid var(--_line);
    break-inside: avoid;
  }
  .run {
    flex: 1 1 6rem;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .run:disabled {
    color: var(--_muted);
  }
  .mode {
    padding: 0 0.5em;
    border-radius: 1em;
    background: var(--_line);
  }
  .keys {
    justify-content: end;
    margin-inline-start: auto;
  }
  .keys.editable {
    gap: 0 0.1rem;
  }
  .slot {
    position: relative;
  }
  .slot svg {
    display: block;
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .alternative {
    display: inline-flex;
  }
  .alternative svg {
    width: 0.75rem;
  }
  .off key-cap::part(key) {
    border-style: dashed;
    text-decoration: line-through;
  }
  .move {
    touch-action: none;
  }
  button.move:enabled {
    cursor: grab;
  }
  .move svg {
    stroke-width: 2.2;
  }
  .recording {
    min-width: 4rem;
    outline: 2px dashed var(--_accent);
    outline-offset: -2px;
  }
  .empty {
    margin: 0;
    color: var(--_muted);
    line-height: 6;
    text-align: center;
  }
  .tools {
    justify-content: end;
    font-size: 0.875rem;
  }
  .tools label {
    display: flex;
    align-items: center;
    gap: 0.3rem;
    min-height: 1.75rem;
    margin-inline-end: auto;
    accent-color: var(--_accent);
  }

  .hint {
    inset: auto 1rem 1rem;
    margin-inline: auto 0;
    padding: 0.6rem 0.8rem;
    border: 1px solid var(--_edge);
    border-radius: 0.6rem;
    background: var(--_face);
    box-shadow: 0 0.4rem 1.2rem #0003;
    color: inherit;
    pointer-events: none;
  }
  .hint:popover-open {
    display: flex;
    gap: 0.7rem;
  }
  .hint ul {
    display: grid;
    gap: 0.3rem;
    padding-inline-start: 0.7rem;
    border-inline-start: 1px solid var(--_line);
  }

  @media screen and (width < 36rem) {
    h2 {
      flex-basis: 80%;
    }
    [role='searchbox'],
    select {
      order: 1;
    }
    [role='searchbox'] {
      flex: 1 1 8rem;
    }
    .tools button {
      padding: 0 0.5rem;
    }
  }

  @media print {
    .scheme .frame {
      color-scheme: light;
      --_face: #fff;
      --_ink: #000;
      --_muted: #333;
      --_line: #ccc;
    }
    dialog {
      position: absolute;
      inset: 0 0 auto;
      width: auto;
      margin: 0;
      border: 0;
      box-shadow: none;
    }
    dialog,
    dialog .panel,
    .body,
    .list {
      display: block;
      max-height: none;
      overflow: visible;
    }
    dialog:not([open]),
    dialog::backdrop,
    .top > :not(h2),
    .panel .editor-bar,
    .opener,
    .icon,
    .tools,
    .off,
    .keys small,
    section li.unbound,
    key-board {
      display: none;
    }
    .alternative:has(+ .alternative)::after {
      content: ',';
    }
    .groups {
      columns: 2;
    }
  }
`;
