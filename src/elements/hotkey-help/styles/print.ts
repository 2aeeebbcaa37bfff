import { css } from 'lit';

export const printStyles = css`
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
    .icon,
    .tools,
    .more,
    .show-all,
    .off,
    .keys small,
    section li.unbound,
    key-board {
      display: none;
    }
    .alternative + .alternative::before {
      content: ',';
    }
    .groups {
      columns: 2;
    }
  }
`;
