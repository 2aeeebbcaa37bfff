import { css } from 'lit';
import type { Feature } from '../contracts.js';

// The case is one plane in perspective. A cap's own box is its skirt, shaded side by side, and `::before` is its top.
// Both take the cap's background colour, so every state and every page's colour carries over from the flat theme.
// Only transforms and paint differ from that theme, so nothing on the page moves when this one arrives.
const styles = css`
  .frame {
    --_case: var(--key-board-background, #d3d7df);
    --_control: var(--key-control-background, #e6e9ef);
    --_face: var(--key-background, #fbfbfc);
    --_shade: 20 28 48;
    --_sheen: #fff9;
  }
  .frame.dark {
    --_case: var(--key-board-background, #272a31);
    --_control: var(--key-control-background, #353a44);
    --_face: var(--key-background, #434955);
    --_muted: var(--key-secondary-color, #d5dae3);
    --_shade: 0 0 0;
    --_sheen: #ffffff24;
  }

  .case {
    --_gap: var(--key-gap, 0.14em);
    --_depth: var(--key-depth, 0.36em);
    --_side: 0.17em;
    --_back: 0.05em;
    transform: translateY(-0.95em) perspective(calc(var(--_rows) * var(--_row) * 5)) rotateX(20deg) scale(0.97, 0.96);
    transform-origin: bottom;
    background-image: linear-gradient(rgb(var(--_shade) / 0.06), transparent);
    box-shadow:
      inset 0 0 0 1px var(--_sheen),
      0 0.15em #0000002e,
      0 0.15em var(--_case),
      0 0.3em #0000003d,
      0 0.3em var(--_case),
      0 0.45em #0000004d,
      0 0.45em var(--_case),
      0 0.62em 0.3em rgb(var(--_shade) / 0.3);
  }
  /* A phone's caps have no size to spare for perspective. */
  .phone .case {
    --_side: 0.08em;
    --_depth: var(--key-depth, 0.26em);
    transform: none;
    box-shadow: inset 0 0 0 1px var(--_sheen);
  }

  key-cap,
  key-cap.notched,
  .keys ::slotted(key-cap) {
    --_travel: 0px;
    padding: calc(var(--_back) + var(--_travel) * 2) 0 var(--_depth) !important;
    background-image:
      linear-gradient(90deg, rgb(var(--_shade) / 0.08), transparent var(--_side), transparent calc(100% - var(--_side)), rgb(var(--_shade) / 0.14)),
      linear-gradient(rgb(var(--_shade) / 0.1), rgb(var(--_shade) / 0.16) calc(100% - var(--_depth)), rgb(var(--_shade) / 0.32));
    box-shadow: 0 0.05em 0.08em rgb(var(--_shade) / 0.5);
    isolation: isolate;
  }
  .phone key-cap {
    box-shadow: none;
  }
  key-cap::before,
  key-cap.notched::before,
  .keys ::slotted(key-cap)::before {
    --_y: calc(50% - (var(--_gap) + var(--_depth) + var(--_back)) / 2);
    content: '';
    position: absolute;
    z-index: -1;
    inset: var(--_back) var(--_side) var(--_depth);
    translate: 0 var(--_travel);
    border-radius: calc(var(--_radius) * 0.9);
    background: linear-gradient(rgb(var(--_shade) / 0.06), transparent 60%);
    background-color: inherit;
    box-shadow: inset 0 -1px var(--_sheen);
    transition: translate 60ms;
  }
  key-cap[pressed],
  key-cap.notched[pressed],
  .keys ::slotted(key-cap[pressed]) {
    --_travel: calc(var(--_depth) * 0.55);
  }
  key-cap.notched:focus-visible {
    background-image: linear-gradient(var(--_accent) 0 0);
  }
  .other-legend {
    top: 0.25em;
    right: 0.6em;
    translate: 0 var(--_travel);
  }
  .latin {
    inset: auto auto calc(var(--_depth) * 2 + 0.15em) 0.7em;
    translate: 0 var(--_travel);
  }

  key-cap:is([data-highlighted], [data-next]),
  .keys ::slotted(:is([data-highlighted], [data-next])) {
    z-index: 1;
    box-shadow:
      0 0 0.45em 0.12em var(--key-glow, transparent),
      0 0 0 1.5px var(--key-glow, var(--_mark-ring)) !important;
  }

  @media (prefers-reduced-motion) {
    key-cap[pressed],
    key-cap.notched[pressed],
    .keys ::slotted(key-cap[pressed]) {
      --_travel: 0px;
    }
  }
`;

export const start = (): Feature => ({ styles });
