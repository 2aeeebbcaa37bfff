import { css } from 'lit';

export const capStyles = css`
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
  /* The caps of a pad get their role as they are placed. */
  .keys ::slotted(:not(key-cap[role])) {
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
  .word,
  key-cap span > [lang] {
    display: block;
  }
  /* These scripts have wide letters, and vowel signs on both sides of their dotted circle. */
  .keys:is(:lang(kn), :lang(ml), :lang(or), :lang(si), :lang(ta), :lang(te)) {
    --_letter-size: 0.85em;
    --_mark-size: 0.72em;
  }
  /* Linux would take DejaVu Sans, whose circle is so large that points and vowels lie on it. */
  .keys:is(:lang(he), :lang(hbo), [dir='rtl']) span > [lang] {
    font-family: var(--key-font, 'Noto Sans Hebrew', 'Noto Sans Arabic', system-ui, sans-serif);
  }
  /* Scholars have to tell a dozen small marks apart. */
  .keys:is(:lang(hbo), :lang(syc)) span > [lang],
  .keys:is(:lang(grc), :lang(el-polyton)) .other-legend.dead {
    scale: 1.3;
  }
  .keys:lang(hbo) .legend > [lang] {
    translate: 0 -0.18em;
  }
  .keys:is(:lang(grc), :lang(el-polyton)) .dead {
    font-weight: 700;
  }
  .legend {
    font-size: var(--_mark-size, 1em);
  }
  key-cap > .legend.shapeless {
    font-size: 0.42em;
  }
  .word {
    overflow-x: clip;
    font-size: 0.58em;
    font-weight: 500;
    white-space: pre-wrap;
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
  .dead.low::after {
    margin-top: 0.2em;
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

  @container (width >= 9em) {
    .crowded > .legend {
      position: absolute;
      inset: auto auto 0.2em 0.22em;
      font-size: var(--_mark-size, 0.8em);
    }
    .crowded > .other-legend {
      inset: 0.3em 0.3em auto auto;
      font-size: 0.54em;
      /* Firefox draws no Thai under 13px, which leaves no room for more. */
      line-height: 1;
    }
    .crowded.dead::after {
      inset: auto auto 0.2em 0.2em;
      width: 0.6em;
    }
    .crowded > .latin {
      inset: auto 0.45em 0.4em auto;
    }
  }

  /* Caps under 36px wide have room for one legend, and for an icon in place of a word. */
  @container (width < 9em) {
    .other-legend:not(.alone) {
      display: none;
    }
    /* It still names its cap. */
    [data-icon] > .word {
      height: 0;
      overflow: clip;
    }
    [data-icon]::after {
      content: attr(data-icon);
      content: attr(data-icon) / '';
    }
  }

  @container (width < 4.5em) {
    .word {
      font-size: 0.46em;
    }
  }
`;
