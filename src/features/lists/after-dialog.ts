import { treesAround } from '../../dom/tree.js';
import { isReachable } from './row-focus.js';

/** Calls back once a dialog has closed, and its kit has had a frame in which to put the focus back. Returns the undo. */
export function afterClosing(dialog: Element, callback: () => void): () => void {
  let frame = 0;
  const observer = new MutationObserver(() => {
    if (isReachable(dialog)) return;
    observer.disconnect();
    frame = requestAnimationFrame(callback);
  });
  for (const tree of treesAround(dialog)) observer.observe(tree, { subtree: true, childList: true, attributes: true });
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  };
}
