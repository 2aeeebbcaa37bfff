import { css } from 'lit';

export const preferenceStyles = css`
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
