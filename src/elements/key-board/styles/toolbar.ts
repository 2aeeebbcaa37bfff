import { css } from 'lit';

export const toolbarStyles = css`
  .toolbar,
  .problem {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em;
    padding: 0.2em 0.2em 0.4em;
    font-size: clamp(0.8125rem, 0.62em, 1.125rem);
  }
  .problem {
    flex-wrap: nowrap;
    padding: 0.5em 0.2em 0.2em 0.6em;
    color: var(--_dead);
    overflow-wrap: anywhere;
    -webkit-user-select: text;
    user-select: text;
  }
  button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.5em;
    height: 2.2em;
    padding: 0 0.85em;
    border: 0;
    border-radius: 2em;
    background: none;
    color: var(--_ink);
    font: inherit;
  }
  .problem button,
  [role='switch'] {
    margin-left: auto;
  }
  .problem button,
  button:hover:not([aria-pressed='true']) {
    background: var(--_face);
  }
  [role='switch']::after {
    content: '';
    width: 2em;
    height: 1.2em;
    border-radius: 1em;
    background: radial-gradient(circle, var(--_face) 0.4em, transparent 0.45em) left / 1.2em no-repeat var(--_muted);
  }
  [aria-checked='true']::after {
    background-color: var(--_accent);
    background-position: right;
  }
`;
