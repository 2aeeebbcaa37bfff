import { type TemplateResult, html, render } from 'lit';
import { POP_UP_WORDS } from '../../../words/english/pop-up.js';
import { setStyles } from '../../shared/sheet.js';
import { Wording } from '../../shared/wording.js';
import type { KeyBoard } from '../key-board.js';
import { createOverlay } from './keep-in.js';
import type { Dock } from './placement.js';
import { styles } from './pop-up-styles.js';

/** In pixels. Any other size is as wide as `compact`. */
const WIDTHS = new Map(Object.entries({ numpad: 240, phone: 600, tkl: 896, full: 1088 }));
const COMPACT_WIDTH = 736;

/** What the pop-up draws around its board. */
export interface Frame {
  popUp: HTMLElement;
  board: KeyBoard;
  wording: Wording<typeof POP_UP_WORDS>;
  grip: HTMLElement;
  closeButton: HTMLElement;
  /** The buttons that go to the fields on either side. */
  steps: { previous: HTMLElement; next: HTMLElement };
}

const renderFrame = (kind: string, { words, lang }: Frame['wording']): TemplateResult =>
  html`<div class="frame ${kind}" role="group" lang=${lang} aria-label=${words.popUp}>
    <div class="tabs">
      <button class="grip" tabindex="-1" aria-label=${words.movePopUp}><svg viewBox="0 0 14 14"><path d="M1 4h12M1 10h12"/></svg></button>
      <button tabindex="-1" aria-label=${words.closePopUp}><svg viewBox="0 0 14 14"><path d="M1 1l12 12M13 1L1 13"/></svg></button>
      <button class="step" hidden tabindex="-1" aria-label=${words.previousField}><svg viewBox="0 0 14 14"><path d="M1 10l6-6 6 6"/></svg></button>
      <button class="step" hidden tabindex="-1" aria-label=${words.nextField}><svg viewBox="0 0 14 14"><path d="M1 4l6 6 6-6"/></svg></button>
    </div>
    <slot></slot>
  </div>`;

/** Gives the frame the width of its board's size. A bar's is that of its characters. */
export function fitWidth({ popUp, board }: Frame): void {
  const width = `${WIDTHS.get(board.size!) ?? COMPACT_WIDTH}px`;
  popUp.style.setProperty('--_width', board.handle.isCharacterBar ? 'fit-content' : width);
}

export function frameAround(board: KeyBoard, dock: Dock, page: Document): Frame {
  const popUp = createOverlay(page);
  popUp.setAttribute('popover', 'manual');
  // The page's Tab passes over it and all that it holds, wherever in the DOM it is.
  popUp.tabIndex = -1;
  popUp.append(board);
  const root = popUp.attachShadow({ mode: 'open' });
  setStyles(root, [styles]);
  const wording = new Wording(board, POP_UP_WORDS);
  const kind = board.handle.isCharacterBar ? 'bar' : dock;
  const draw = (): unknown => render(renderFrame(kind, wording), root);
  board.addController(wording);
  board.addController({ hostUpdated: draw });
  draw();
  const [grip, closeButton, previous, next] = root.querySelectorAll('button');
  return { popUp, board, wording, grip: grip!, closeButton: closeButton!, steps: { previous: previous!, next: next! } };
}
