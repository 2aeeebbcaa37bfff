// Where each row declares the same keys, the last row's shortcut fires, wherever the visitor is.
import { ROW_LIKE } from '../../dom/row-names.js';
import { WITHIN, ancestorsOf, isVisible } from '../../dom/tree.js';
import { matches } from '../../dom/unshadowed.js';
import type { Binding } from '../../engine/binding.js';
import type { Referee } from '../../engine/referee.js';
import { warn } from '../../keys/error.js';

const warnedLists = new WeakSet<Node>();

const ownerOf = ({ options }: Binding): Element => options.site!.owner;

/** The two siblings that hold these elements, if they look like rows of one list. */
function rowsAround(one: Element, other: Element): [Element, Element] | undefined {
  const otherPath = ancestorsOf(other);
  const path = ancestorsOf(one);
  const depth = path.findIndex((around) => otherPath.includes(around)) - 1;
  const row = path[depth];
  const otherRow = otherPath[depth];
  if (!row || row === otherRow || row.parentNode !== otherRow?.parentNode) return undefined;
  if (one.localName !== other.localName || row.localName !== otherRow.localName) return undefined;
  const isCard = depth > 0 && row.nextElementSibling === otherRow && row.classList[0] === otherRow.classList[0];
  return matches(row, ROW_LIKE) || isCard ? [row, otherRow] : undefined;
}

/** As the two links to the next page do, above a list and below it. */
function doTheSame(one: Element, other: Element): boolean {
  const aimOf = (element: Element): string | null =>
    element.getAttribute('data-hotkey-target') ?? element.getAttribute('href');
  const aim = aimOf(one);
  return !!aim && aim === aimOf(other) && !/^#$|:scope\b/i.test(aim);
}

function isChosenBetween(pair: [Binding, Binding], referee: Referee): boolean {
  const [first, second] = pair.map(({ modes, options: { priority = 0, site } }) => ({
    settings: [priority, ...modes].join(),
    // A listener around one row gives that row the press while the focus is there.
    listener: site!.scopes.find((scope) => scope !== site!.owner),
  }));
  const isOutOfUse = (binding: Binding): boolean => !!referee.obstacleTo(binding) || !isVisible(ownerOf(binding));
  return first!.settings !== second!.settings || first!.listener !== second!.listener || pair.some(isOutOfUse);
}

/** Each pair declares the same keys. A list gets one warning, however many rows and keys it has. */
export function warnOfLookAlikeRows(pairs: [Binding, Binding][], referee: Referee): void {
  for (const pair of pairs) {
    const [earlier, later] = pair;
    const [row] = rowsAround(ownerOf(earlier), ownerOf(later)) ?? [];
    const list = row?.parentNode;
    if (!list || warnedLists.has(list)) continue;
    if (doTheSame(ownerOf(earlier), ownerOf(later)) || isChosenBetween(pair, referee)) continue;
    warnedLists.add(list);
    const fault = `Several rows declare "${later.keys || later.options.command}", so it acts on the last of them.`;
    warn(`${fault} Add ${WITHIN} to each <${row.localName}>, and it acts on the one that has the focus.`, list);
  }
}
