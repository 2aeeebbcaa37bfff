import { createContext } from '@lit/context';
import type { CSSResult, TemplateResult } from 'lit';
import type { Cap } from '../../layouts/geometry.js';
import type { Layout } from '../../layouts/layout.js';
import type { Names } from '../../layouts/names.js';
import type { Modifiers } from '../../typing/key-event.js';
import type { VirtualKeyboard } from '../../typing/virtual-keyboard.js';
import type { KeyCap } from '../key-cap/key-cap.js';
import type { KeyChange, ScopeController } from '../shared/scope-controller.js';
import type { Face } from './face.js';
import type { KeyBoard } from './key-board.js';

/** A cap's place on the board, and the element that shows it. */
export interface BoardCap extends Cap {
  element: KeyCap;
}

/** What a board shows to its features and, through context, to the caps inside it. */
export interface BoardView {
  readonly host: KeyBoard;
  /** The page's shortcuts, as seen from the board. */
  readonly scope: ScopeController;
  /** Presses keys, and knows which modifier caps are down. */
  readonly keyboard: VirtualKeyboard;
  readonly layout: Layout;
  readonly names: Names;
  /** The modifiers and locks in force, whether clicked or held on the real keyboard. */
  readonly level: Modifiers;
  /** Replaced whenever the board is drawn anew. */
  readonly caps: readonly BoardCap[];
  capsWithCode(code: string): BoardCap[];
  /** What a key's cap shows at the level in force, and its name. */
  faceOf(code: string): Face;
  /** Presses a cap, as a click on it does. */
  press(cap: BoardCap): void;
  /** Writes a few words on a cap, as its `note` part. With no text, removes them. */
  note(cap: BoardCap, text?: string): void;
}

/** A rarely used ability of the board, which loads on demand. It lives while it is wanted and the board is connected. */
export interface Feature {
  /** Added to the board's shadow root. */
  styles?: CSSResult;
  /** Drawn above the keys. */
  render?(): TemplateResult;
  /** The caps, their level, an attribute or the page's shortcuts have changed. */
  update?(): void;
  /** A key has gone down or up, on the real keyboard or on a board. Those of a password field are never told. */
  key?(change: KeyChange): void;
  /** A cap is being pressed. Returning true takes the press over. */
  press?(cap: BoardCap): boolean;
  /** A cap has been held long enough to repeat. Returning true takes the press over. */
  hold?(cap: BoardCap): boolean;
  stop?(): void;
}

export const boardContext = createContext<BoardView>(Symbol.for('keyboard-elements.board'));
