import { oncePerPage } from '../../dom/release.js';

/** What a board knows of the pop-up that holds it. */
export interface PopUpLink {
  field: Element;
  /** Holds the pop-up's own buttons. */
  frameRoot: ShadowRoot;
  /** The page has left the size to the pop-up, so `numpad` stands for the pad that the field asks for. */
  choosesSize: boolean;
}

/** By board. The board and its pop-up may come from two copies. */
export const popUps = oncePerPage('pop-ups', () => new WeakMap<Element, PopUpLink>());
