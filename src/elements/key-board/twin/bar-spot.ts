// Where a bar of characters goes: next to its field, on the side where it hides the least of the page.
import { isTextControl } from '../../../dom/field.js';
import { matches } from '../../../dom/unshadowed.js';
import { caretInControl, caretInEditor } from '../../../typing/caret-box.js';
import { styleOf } from '../../../typing/drawn-tree.js';
import { type Spot, boxOf, clamp, overlaps } from './measure.js';

/** In order of preference. `after` is on the field's own line. */
const SIDES = ['after', 'below', 'above'] as const;
type Side = (typeof SIDES)[number];

const GAP = 4;
/** How many texts and controls are looked at on either side of the field. */
const REACH = 24;
const CONTROLS = 'input,textarea,select,button,img';
/** What it costs to hide something. The visitor is done with what comes before the field, save for its own question. */
const COSTS = { question: 8, laterControl: 5, earlierControl: 2, text: 1 };

interface Obstacle {
  box: DOMRect;
  cost: number;
}

function boxAt(side: Side, field: DOMRect, { width, height }: DOMRect, isRightToLeft: boolean): DOMRect {
  if (side === 'after') {
    const left = isRightToLeft ? field.left - 2 * GAP - width : field.right + 2 * GAP;
    return new DOMRect(left, field.top + (field.height - height) / 2, width, height);
  }
  const top = side === 'below' ? field.bottom + GAP : field.top - GAP - height;
  return new DOMRect(isRightToLeft ? field.right - width : field.left, top, width, height);
}

function boxesOf(node: Node): DOMRect[] {
  if (node.nodeType !== Node.TEXT_NODE) return [...(node as Element).getClientRects()];
  const range = node.ownerDocument!.createRange();
  range.selectNodeContents(node);
  return [...range.getClientRects()];
}

/** The texts and controls on one side of a field, the nearest first. */
function neighboursOf(field: HTMLElement, step: 'previousNode' | 'nextNode'): Node[] {
  const isContent = (node: Node): boolean =>
    node.nodeType === Node.TEXT_NODE ? !!node.nodeValue!.trim() : matches(node as Element, CONTROLS);
  const walker = field.ownerDocument.createTreeWalker(
    field.getRootNode(),
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
  );
  walker.currentNode = field;
  const found: Node[] = [];
  for (let node = walker[step](); node && found.length < REACH; node = walker[step]()) {
    if (isContent(node) && !field.contains(node)) found.push(node);
  }
  return found;
}

function obstaclesAround(field: HTMLElement): Obstacle[] {
  const { top, bottom } = field.getBoundingClientRect();
  const costed = (node: Node, index: number, isEarlier: boolean): Obstacle[] =>
    boxesOf(node).map((box) => {
      if (node.nodeType !== Node.TEXT_NODE) return { box, cost: isEarlier ? COSTS.earlierControl : COSTS.laterControl };
      const isQuestion = (isEarlier && index === 0) || (box.top < bottom && box.bottom > top);
      return { box, cost: isQuestion ? COSTS.question : COSTS.text };
    });
  return [
    ...neighboursOf(field, 'previousNode').flatMap((node, index) => costed(node, index, true)),
    ...neighboursOf(field, 'nextNode').flatMap((node, index) => costed(node, index, false)),
  ];
}

/** The sides of a field, from the one where a bar hides the least. */
function rankSides(field: HTMLElement, bar: DOMRect, isRightToLeft: boolean): Side[] {
  const obstacles = obstaclesAround(field);
  const { clientWidth } = field.ownerDocument.documentElement;
  function costAt(side: Side): number {
    const box = boxAt(side, field.getBoundingClientRect(), bar, isRightToLeft);
    box.x = clamp(box.x, 0, clientWidth - box.width);
    return obstacles.filter((obstacle) => overlaps(obstacle.box, box)).reduce((sum, { cost }) => sum + cost, 0);
  }

  return [...SIDES].sort((a, b) => costAt(a) - costAt(b));
}

/** How far under the top of a field its caret ends. */
function caretDepthIn(field: HTMLElement): number {
  if (!isTextControl(field)) return (caretInEditor(field, false)?.box.bottom ?? 0) - field.getBoundingClientRect().top;
  const caret = caretInControl(field, field.selectionEnd ?? 0, field.clientWidth, false);
  return (caret?.box.bottom ?? 0) - field.scrollTop;
}

/** Finds a bar's spot. It weighs the sides once for each field and size, and not at each scroll. */
export class BarSpot {
  #ranked?: { field: HTMLElement; sizes: string; sides: Side[] };

  /** `rest` is the bar's box at the middle of the screen's foot. */
  find(field: HTMLElement, view: Window, rest: DOMRect): Spot {
    const box = boxOf(field, view);
    const isRightToLeft = styleOf(field.parentElement ?? field).direction === 'rtl';
    const screenWidth = rest.left + rest.right;
    const sizes = [rest.width, rest.height, screenWidth, box.width, box.height].map(Math.round).join();
    if (this.#ranked?.field !== field || this.#ranked.sizes !== sizes) {
      this.#ranked = { field, sizes, sides: rankSides(field, rest, isRightToLeft) };
    }

    // A phone's own keyboard covers the foot of the screen.
    const { offsetTop = 0, height = Infinity } = view.visualViewport ?? {};
    const floor = Math.min(rest.bottom, offsetTop + height);
    const boxes = this.#ranked.sides
      .map((side) => ({ side, at: boxAt(side, box, rest, isRightToLeft) }))
      .filter(({ side, at }) => side !== 'after' || (at.left >= 0 && at.right <= screenWidth));
    const fitting = boxes.find(({ at }) => at.top >= 0 && at.bottom <= floor);
    const { at } = fitting ?? boxes[0]!;
    const x = at.left + at.width / 2;
    if (fitting) return { x, y: at.bottom, scale: 1 };
    // The field fills the screen, so the bar lies on it, at the end that is away from the caret.
    const isCaretLow = box.top + caretDepthIn(field) > floor - 2 * rest.height;
    return { x, y: isCaretLow ? offsetTop + rest.height : floor, scale: 1 };
  }
}
