import { css } from 'lit';

export const commandStyles = css`
  key-cap[data-command] {
    align-content: start;
    padding-top: 0.12em;
    overflow: hidden;
    font-size: 0.72em;
    margin: calc(var(--_gap) / 1.44) !important;
    border-radius: calc(var(--_radius) / 0.72);
  }
  /* Before Chrome 111, the cap would have no colour at all. */
  @supports (color: color-mix(in srgb, red, red)) {
    key-cap[data-command]:not([pressed], [data-on]) {
      background-color: color-mix(in srgb, var(--_accent) 17%, var(--_face));
    }
  }
  key-cap[data-command] > :is(.other-legend, .latin) {
    display: none;
  }
  key-cap[data-command] > .word {
    font-size: 0.8em;
  }
  .note {
    position: absolute;
    inset: auto 0.1em 0.35em;
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    overflow: hidden;
    font-size: max(0.66em, 9px);
    font-weight: 600;
    line-height: 1.1;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
    white-space: normal;
  }
  key-cap[data-reserved] {
    background-image: repeating-linear-gradient(135deg, transparent 0 0.25em, var(--_edge) 0 0.31em);
  }
  :host([editable]) key-cap[data-command] {
    cursor: grab;
    touch-action: none;
  }
  key-cap:is([data-carried], [data-target]) {
    outline: 2px dashed var(--_accent);
    z-index: 1;
  }
  key-cap[data-target] {
    outline-style: solid;
  }
  /* A small cap has room for one line, and the list or a tooltip has the rest. */
  @container (width < 11em) {
    .note {
      display: block;
      white-space: nowrap;
      font-size: 8px;
    }
  }
  @media (forced-colors: active) {
    key-cap[data-command]:not([pressed], [data-on]) {
      border: 2px solid LinkText;
      background-color: ButtonFace;
    }
  }
`;
