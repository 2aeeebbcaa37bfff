// Where in the DOM the pop-up goes.
import { DECLARED_DIALOG } from '../../../dom/dialogs.js';
import { ancestorsOf, setAttribute, treesAround } from '../../../dom/tree.js';
import { matches } from '../../../dom/unshadowed.js';
import { keepOverlayIn } from './keep-in.js';

/** Outside these the pop-up would be inert, or not drawn. */
const TOP_LAYER = 'dialog:modal,:fullscreen';
const LAYER = `${TOP_LAYER},${DECLARED_DIALOG},[popover]`;

/** A dialog, a popover, or a drop-down, which only its position gives away. */
function isLayer(element: Element): boolean {
  // In a label, the pop-up would become part of the field's name.
  if (matches(element, 'label,label *') || (element as HTMLElement).isContentEditable) return false;
  return matches(element, LAYER) || /absolute|fixed/.test(getComputedStyle(element).position);
}

/** What is in fullscreen makes all else inert, and a field that is itself in fullscreen can't hold the pop-up. */
export const canPopUpOver = (owner: Element): boolean => !matches(owner, ':fullscreen');

/**
 * The innermost layer around the field, for which the pop-up then counts as inside; or else the body. With no popover
 * API a layer would clip the pop-up, so it stays out of all that it can.
 */
function homeFor(owner: Element): { parent: ParentNode; slot: string } {
  const { body } = owner.ownerDocument;
  const path = ancestorsOf(owner);
  const isHome = 'popover' in body ? isLayer : (element: Element) => matches(element, TOP_LAYER);
  const layer = path.slice(1).find((around) => around === body || isHome(around)) ?? body;
  const trees = treesAround(owner);
  if (trees.includes(layer.getRootNode()) && !layer.shadowRoot) return { parent: layer, slot: '' };

  // The layer is a component's own. The pop-up is drawn in it by the same way as the field, such as a slot.
  const content = path.slice(0, path.indexOf(layer)).findLast((inner) => trees.includes(inner.getRootNode()))!;
  return { parent: content.parentNode!, slot: content.slot };
}

/** Keeps a pop-up in the DOM, and on top. */
export class Home {
  readonly #popUp: HTMLElement;
  #parent?: ParentNode;
  #remove?: () => void;

  constructor(popUp: HTMLElement) {
    this.#popUp = popUp;
  }

  /** It stays where it is, if that is this field's home too. */
  moveTo(owner: Element): void {
    const { parent, slot } = homeFor(owner);
    setAttribute(this.#popUp, 'slot', slot);
    if (parent === this.#parent) return;
    this.leave();
    this.#parent = parent;
    this.#remove = keepOverlayIn(parent, this.#popUp, () => this.raise());
  }

  /** Of all that is in the top layer, the last to come is on top. */
  raise(): void {
    const popUp = this.#popUp;
    if (!popUp.isConnected || !('showPopover' in popUp)) return;
    if (popUp.matches(':popover-open')) popUp.hidePopover?.();
    popUp.showPopover?.();
  }

  leave(): void {
    this.#remove?.();
  }
}
