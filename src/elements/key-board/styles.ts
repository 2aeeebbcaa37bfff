import { css } from 'lit';

// `key-cap` is a cap that the board has drawn, and `::slotted(key-cap)` is one of a custom pad.
// Names that start with `--_` are private. Lengths inside `.keys` are in em, which follows the size of a cap.

export const styles = css`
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
    --_row: max(var(--_unit), min(var(--_unit) * 1.5, 2.5rem));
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
  .keys {
    position: relative;
    contain: size layout;
    height: calc(var(--_rows) * var(--_row) * 0.97);
  }

  /* These draw nothing. Caps inherit their values, which is far quicker than resolving var() for each. */
  .caps,
  .caps > slot {
    display: contents;
    margin: calc(var(--_gap) / 2);
    border-radius: var(--_radius);
    background-color: var(--_face);
    box-shadow: inset 0 calc(var(--key-depth, 0.08em) * -1) var(--_edge), inset 0 0 0 0.5px var(--_edge);
    text-align: center;
    white-space: pre;
    transition-property: none;
    transition-duration: var(--key-fade, 600ms);
  }
  /* A page's reset of every margin reaches the caps of a pad, hence !important. */
  key-cap,
  .keys ::slotted(key-cap) {
    position: absolute;
    /* A new legend then lays out its own cap alone. */
    contain: size layout;
    align-content: center;
    margin: inherit !important;
    border-radius: inherit;
    background-color: inherit;
    box-shadow: inherit;
    transition-property: background-color;
    transition-duration: inherit;
  }
  [role='button'],
  ::slotted([role='button']),
  button {
    cursor: pointer;
  }
  .keys ::slotted(:not(key-cap)) {
    display: none;
  }
  key-cap.control {
    background-color: var(--_control);
    color: var(--_muted);
  }
  key-cap[pressed],
  .keys ::slotted(key-cap[pressed]) {
    background-color: var(--_lit);
    transition-duration: 0s;
  }
  key-cap[data-on],
  .keys ::slotted(key-cap[data-on]),
  button[aria-pressed='true'] {
    background-color: var(--_accent);
    color: var(--_face);
    --_dead: currentColor;
    --_muted: currentColor;
    transition-duration: 0s;
  }
  :focus-visible,
  ::slotted(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
    z-index: 1;
  }

  key-cap > * {
    pointer-events: none;
  }
  .legend,
  .word {
    display: block;
  }
  .word {
    overflow-x: clip;
    font-size: 0.58em;
    font-weight: 500;
  }
  .other-legend,
  .latin {
    position: absolute;
    top: 0.3em;
    right: 0.5em;
    font-size: 0.58em;
    color: var(--_muted);
  }
  .latin {
    inset: auto auto 0.4em 0.45em;
    font-size: 0.48em;
  }
  .dead {
    color: var(--_dead);
  }
  .dead::after {
    content: '';
    position: absolute;
    inset: calc(50% + 0.58em) calc(50% - 0.35em) auto;
    border-top: 0.1em dotted;
  }

  /* The L-shaped Enter. A clip cuts shadows and outlines off, so its edge is a face laid over a darker cap. */
  .notched {
    --_x: calc(16.7% + var(--_gap) / 6);
    --_y: calc(50% - var(--_gap) / 2 - var(--_rim, 0px));
    padding: 0 0 0 0.5em;
    background-image: linear-gradient(var(--_edge) 0 0);
    isolation: isolate;
  }
  .notched,
  .notched::before {
    clip-path: polygon(
      0 0,
      100% 0,
      100% 100%,
      calc(var(--_x) + 0.3em) 100%,
      calc(var(--_x) + 0.09em) calc(100% - 0.09em),
      var(--_x) calc(100% - 0.3em),
      var(--_x) calc(var(--_y) + 0.3em),
      calc(var(--_x) - 0.09em) calc(var(--_y) + 0.09em),
      calc(var(--_x) - 0.3em) var(--_y),
      0.3em var(--_y),
      0.09em calc(var(--_y) - 0.09em),
      0 calc(var(--_y) - 0.3em)
    );
  }
  .notched::before {
    --_y: calc(50% - var(--_gap) / 2 - var(--key-depth, 0.08em) / 2);
    content: '';
    position: absolute;
    z-index: -1;
    inset: 0.5px 0.5px var(--key-depth, 0.08em);
    border-radius: inherit;
    background-color: inherit;
  }
  .notched:focus-visible {
    --_edge: var(--_accent);
    outline-color: transparent;
  }
  .notched:focus-visible::before {
    inset: 3px;
  }

  /* Caps under 36px wide have room for one legend, and for an icon in place of a word. */
  @container (width < 9em) {
    .other-legend,
    [data-icon] > .word {
      display: none;
    }
    [data-icon]::after {
      content: attr(data-icon);
    }
  }

  @container (width < 4.5em) {
    .word {
      font-size: 0.46em;
    }
  }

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

  @media (prefers-reduced-motion) {
    .keys {
      --key-fade: 0s;
    }
  }
  @media (forced-colors: active) {
    .fit > .frame {
      forced-color-adjust: none;
      --_case: Canvas;
      --_face: ButtonFace;
      --_control: ButtonFace;
      --_edge: ButtonText;
      --_ink: ButtonText;
      --_muted: ButtonText;
      --_dead: LinkText;
      --_lit: Highlight;
      --_accent: Highlight;
      --key-fade: 0s;
    }
    key-cap,
    .keys ::slotted(key-cap) {
      border: 1px solid var(--_edge);
    }
    key-cap[pressed],
    .keys ::slotted(key-cap[pressed]) {
      color: HighlightText;
      --_muted: HighlightText;
      --_dead: HighlightText;
    }
  }
`;
