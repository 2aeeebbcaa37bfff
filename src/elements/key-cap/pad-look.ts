import { create } from '../../dom/create.js';
import { type BoardKeys, boardContext } from '../shared/board-context.js';
import { request } from '../shared/context.js';
import { addStyles, css } from '../shared/sheet.js';
import type { Cap } from './look.js';
import { ShortcutLook } from './shortcut-look.js';

/** A legend of more characters is drawn smaller. */
const SHORT_LEGEND = 3;

// The page's rules for every element reach the cap around a legend.
const styles = css`
  .legend {
    letter-spacing: normal;
    line-height: 1.2;
  }
  .long {
    font-size: 0.58em;
    white-space: normal;
  }
`;

interface PadLegend {
  text: string;
  /** What Shift has made of that text. */
  capital?: string;
  /** What the board has on the cap's key, if the cap brings no legend of its own. */
  face?: ReturnType<BoardKeys['faceOf']>;
}

/** A cap of a custom pad. Its `code` is a key of the board, and not a shortcut. */
export class PadLook extends ShortcutLook {
  constructor(cap: Cap, root: ShadowRoot) {
    super(cap, root);
    addStyles(root, styles);
  }

  protected override get written(): string | undefined {
    return this.cap.keys;
  }

  protected override readSurroundings(): PadLegend {
    const { cap } = this;
    const text = cap.textContent.trim();
    const isEmpty = !text && !cap.firstElementChild;
    const board = request(cap, boardContext);
    return { text, capital: board?.capitalOn(cap), face: cap.code && isEmpty ? board?.faceOf(cap.code) : undefined };
  }

  protected override fill(shortcut: HTMLElement | undefined): void {
    const { text, capital, face } = this.readSurroundings();
    const isLong = (face?.legend ?? text).length > SHORT_LEGEND || (!text && shortcut);
    const legend = face
      ? create('span', { role: 'img', 'aria-label': face.name, lang: face.lang, dir: face.dir }, face.legend)
      : create('slot', {}, shortcut ?? '');
    this.root.replaceChildren(create('div', { class: isLong ? 'legend long' : 'legend' }, capital ?? legend));
  }
}
