import { styleOf } from '../drawn-tree.js';
import { tellOfChange } from './values.js';

/** A run of options that Shift has selected, by index. `end` is the one that moves. */
interface Run {
  anchor: number;
  end: number;
}

/** How far the page keys go in a closed drop-down, in Chromium and WebKit. */
const DROP_DOWN_PAGE = 3;
/** The rows of a list box with no `size`. */
const USUAL_ROWS = 4;

/** No browser tells which end of a run moves, so that is kept, along with the selection that it holds for. */
const lastRuns = new WeakMap<HTMLSelectElement, Run & { selection: string }>();

const isListBox = ({ multiple, size }: HTMLSelectElement): boolean => multiple || size > 1;

const selectedIn = ({ options }: HTMLSelectElement): number[] =>
  [...options].filter(({ selected }) => selected).map(({ index }) => index);

function canBeChosen(option: HTMLOptionElement): boolean {
  const isHidden = (element: HTMLElement): boolean => !!element.hidden || styleOf(element).display === 'none';
  const group = option.closest('optgroup');
  return ![option, group].some((element) => element && (element.disabled || isHidden(element)));
}

/** How many options a key goes on by, or back if that is negative. */
function distanceOf(select: HTMLSelectElement, key: string): number {
  const isList = isListBox(select);
  const page = isList ? Math.max((select.size || USUAL_ROWS) - 1, 1) : DROP_DOWN_PAGE;
  const sideways = isList ? 0 : 1;
  const distances: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    ArrowLeft: -sideways,
    ArrowRight: sideways,
    PageUp: -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  };
  return distances[key] ?? 0;
}

function runIn(select: HTMLSelectElement, isForward: boolean): Run | undefined {
  const selected = selectedIn(select);
  const last = lastRuns.get(select);
  if (last?.selection === selected.join()) return last;
  if (!isForward) selected.reverse();
  return selected.length ? { anchor: selected[0]!, end: selected.at(-1)! } : undefined;
}

/** The first option that can be chosen at that distance or beyond, or else the furthest one short of it. */
function optionAt(
  select: HTMLSelectElement,
  from: number | undefined,
  distance: number,
): HTMLOptionElement | undefined {
  const options = [...select.options];
  const ahead = distance > 0 ? options.slice((from ?? -1) + 1) : options.slice(0, from).reverse();
  return ahead.slice(Math.abs(distance) - 1).find(canBeChosen) ?? ahead.findLast(canBeChosen);
}

function selectRun({ options }: HTMLSelectElement, { anchor, end }: Run): void {
  for (const [index, option] of [...options].entries()) {
    const isInRun = index >= Math.min(anchor, end) && index <= Math.max(anchor, end);
    option.selected = isInRun && canBeChosen(option);
  }
}

export function moveInSelect(select: HTMLSelectElement, key: string, shift: boolean): void {
  const distance = distanceOf(select, key);
  if (!distance) return;
  const run = runIn(select, distance > 0);
  const option = optionAt(select, run?.end, distance);
  const end = option?.index ?? run?.end;
  if (end === undefined || (!option && !select.multiple)) return;

  const before = selectedIn(select).join();
  const anchor = run && shift && select.multiple ? run.anchor : end;
  if (anchor === end) select.selectedIndex = end;
  else selectRun(select, { anchor, end });
  const selection = selectedIn(select).join();
  lastRuns.set(select, { anchor, end, selection });
  if (isListBox(select)) option?.scrollIntoView?.({ block: 'nearest' });
  if (selection !== before) tellOfChange(select);
}
