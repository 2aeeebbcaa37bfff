import { IGNORE, LIST, WITHIN, ancestorsOf, hasFlag, isElement, listAround } from '../../dom/tree.js';
import { matches } from '../../dom/unshadowed.js';

const MARKED = `[${WITHIN}]`;

const CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: [WITHIN, IGNORE, 'data-hotkey-next', 'data-hotkey-previous'],
};

const holdsRows = (node: Node): boolean => isElement(node) && (matches(node, MARKED) || !!node.querySelector(MARKED));

const changesRows = ({ attributeName, addedNodes, removedNodes }: MutationRecord): boolean =>
  !!attributeName || [...addedNodes, ...removedNodes].some(holdsRows);

/** The rows of a list at one moment, hidden ones too, in the order of the page. */
export class Rows {
  readonly all: readonly HTMLElement[];
  readonly #indexes: Map<Element, number>;

  constructor(list: Element) {
    const isOwn = (row: Element): boolean => row.parentNode === list || listAround(row) === list;
    const counts = (row: Element): boolean => hasFlag(row, WITHIN) && isOwn(row) && !row.closest(`[${IGNORE}]`);
    this.all = [...list.querySelectorAll<HTMLElement>(MARKED)].filter(counts);
    this.#indexes = new Map(this.all.map((row, index) => [row, index]));
  }

  indexOf(row: Element): number {
    return this.#indexes.get(row) ?? -1;
  }

  /** The innermost one that is, or holds, a node. */
  around(node: Node): HTMLElement | undefined {
    return ancestorsOf(node).find((element) => this.#indexes.has(element)) as HTMLElement | undefined;
  }

  /** From an index to one end of the list. */
  *from(start: number, step: 1 | -1): Generator<HTMLElement> {
    for (let index = start; this.all[index]; index += step) yield this.all[index]!;
  }
}

const readings = new WeakMap<Element, { rows: Rows; observer: MutationObserver }>();

function forgetIfChanged(list: Element, records: MutationRecord[]): void {
  if (!records.some(changesRows)) return;
  readings.get(list)?.observer.disconnect();
  readings.delete(list);
}

/** A list is read again only after rows have come, gone or moved. So a press costs the same however many there are. */
export function rowsOf(list: Element): Rows {
  forgetIfChanged(list, readings.get(list)?.observer.takeRecords() ?? []);
  if (!readings.has(list)) {
    const observer = new MutationObserver((records) => forgetIfChanged(list, records));
    observer.observe(list, CHANGES);
    readings.set(list, { rows: new Rows(list), observer });
  }
  return readings.get(list)!.rows;
}

/** Innermost first. */
export const listsAround = (node: Node): Element[] => ancestorsOf(node).filter((around) => matches(around, LIST));
