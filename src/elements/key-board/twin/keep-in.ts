import { create } from '../../../dom/create.js';
import { DrawnNodes } from '../../shared/twin.js';

export const drawnNodes = new DrawnNodes('data-drawn-key-board');

export const keepIn = (parent: ParentNode, node: Element): (() => void) => drawnNodes.keep(parent, node);

/** For what floats over the page. Its own tag keeps `:last-of-type` and morphing from taking it for the page's. */
export const createOverlay = (page: Document): HTMLElement => page.adoptNode(create('key-board-overlay'));

/** Keeps an overlay before its parent's last child, which so stays the `:last-child`. */
export function keepOverlayIn(parent: ParentNode, overlay: Element, onInsert?: () => void): () => void {
  return drawnNodes.keep(parent, overlay, () => {
    parent.insertBefore(overlay, parent.lastElementChild);
    onInsert?.();
  });
}
