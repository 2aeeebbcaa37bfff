// Which keys belong to the focused control, and not to shortcuts.
import type { Platform } from '../keys/platform.js';
import { readingsOf } from '../keys/readings.js';
import { ALT, ALTGR, CTRL, META, SHIFT, type Stroke } from '../keys/stroke.js';
import { closestAround, isRow } from './tree.js';

const ARROWS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];
const MOVES = [...ARROWS, 'Home', 'End', 'PageUp', 'PageDown'];
const ACTIVATION = ['Enter', 'Space'];

const EDITING = [...MOVES, 'Backspace', 'Delete', 'Insert', ...'acvxyz'];
/** With Shift, the only letters that edit are redo and paste as plain text. */
const SHIFTED_EDITING = [...MOVES, 'Backspace', 'Delete', 'Insert', ...'vz'];

/** The chords that edit in every text field, by their modifiers. */
const EDITING_CHORDS: Partial<Record<number, string[]>> = { [CTRL]: EDITING, [CTRL | SHIFT]: SHIFTED_EDITING };

/** macOS has the Emacs keys on Control: Shift makes their moves select, and Option makes them go by words. */
const MAC_EDITING_CHORDS: typeof EDITING_CHORDS = {
  [META]: EDITING,
  [META | SHIFT]: SHIFTED_EDITING,
  [META | ALT | SHIFT]: ['v'],
  [CTRL]: [...'abdefhklnoptvy', ...ARROWS, 'Backspace'],
  [CTRL | SHIFT]: [...'abefnpv', ...ARROWS],
  [CTRL | ALT]: ['b', 'f'],
  [CTRL | ALT | SHIFT]: ['b', 'f'],
};

const COLLECTIONS = 'select,[role=listbox],[role=tree],[role$=grid]';
const SELECTS_SEVERAL = '[multiple],[aria-multiselectable=true],[role$=grid]';

const COMPOSITE_WIDGETS =
  '[role=toolbar],[role$=grid],[role^=menu],[role=listbox],[role=tree],[role=tablist],[role=radiogroup]';

interface Operation {
  /** Roles, input types and tags. */
  controls: string[];
  keys: string[];
  /** A character goes to the item that begins with it. */
  hasTypeAhead?: boolean;
}

const GRID_ROLES = ['grid', 'treegrid', 'row', 'gridcell', 'columnheader', 'rowheader'];
const MENU_ROLES = ['menu', 'menubar', 'menuitem', 'menuitemcheckbox', 'menuitemradio'];

const OPERATIONS: Operation[] = [
  {
    controls: ['button', 'submit', 'reset', 'image', 'file', 'color', 'summary', 'checkbox', 'switch'],
    keys: ACTIVATION,
  },
  { controls: ['a', 'area', 'link'], keys: ['Enter'] },
  { controls: ['range', 'slider', 'spinbutton', 'scrollbar', 'separator'], keys: MOVES },
  {
    controls: ['radio', 'radiogroup', 'tab', 'tablist', 'audio', 'video', ...GRID_ROLES],
    keys: [...MOVES, ...ACTIVATION],
  },
  {
    controls: ['select', 'combobox', 'listbox', 'option', 'tree', 'treeitem', ...MENU_ROLES],
    keys: [...MOVES, ...ACTIVATION],
    hasTypeAhead: true,
  },
];

function operates(key: string, kind: string): boolean {
  const operation = OPERATIONS.find(({ controls }) => controls.includes(kind));
  if (!operation) return false;
  return operation.keys.includes(key) || (!!operation.hasTypeAhead && [...key].length === 1);
}

/** All but Escape, the F-keys, and the Ctrl or Meta chords that don't edit. */
export function textFieldKeeps(stroke: Stroke, platform: Platform): boolean {
  const { key, modifiers, isText } = stroke;
  if (!(modifiers & (CTRL | META))) return isText || !/^(Escape|F\d+)$/.test(key);
  const readings = readingsOf(stroke, platform);
  // On Windows, Ctrl with Alt may be AltGr, and then its character is read with neither.
  if (modifiers & ALT && readings.some((reading) => !(reading.modifiers & (CTRL | META)))) return true;
  const editing = (platform === 'mac' ? MAC_EDITING_CHORDS : EDITING_CHORDS)[modifiers & ~ALTGR];
  return !!editing && readings.some((reading) => editing.includes(reading.key));
}

/** In a grid, or a list that selects several, Ctrl or Command selects all, toggles one, or moves without selecting. */
function collectionKeeps(element: Element, stroke: Stroke, platform: Platform): boolean {
  const { key, modifiers } = stroke;
  if (modifiers & ALT || (modifiers & META && platform !== 'mac')) return false;
  if (!closestAround(element, COLLECTIONS)?.matches(SELECTS_SEVERAL)) return false;
  if (key === 'Space' || MOVES.includes(key)) return true;
  return !(modifiers & SHIFT) && readingsOf(stroke, platform).some((reading) => reading.key === 'a');
}

/** Whether a stroke operates a button, link, select, radio, slider or ARIA widget. */
export function controlKeeps(element: Element, stroke: Stroke, platform: Platform): boolean {
  const { key, modifiers } = stroke;
  if (element.localName === 'body') return false;
  if (modifiers & (CTRL | META)) return collectionKeeps(element, stroke, platform);
  if (modifiers & ALT && key !== 'ArrowUp' && key !== 'ArrowDown') return false;
  const nativeKind = element.localName === 'input' ? (element as HTMLInputElement).type : element.localName;
  // We put the focus on rows, so their role must not keep the keys that take it on.
  const goesByRole = !isRow(element);
  const roles = goesByRole ? element.getAttribute('role')?.split(' ') : undefined;
  const kinds = [nativeKind, ...(roles ?? [])];
  if (kinds.some((kind) => operates(key, kind))) return true;
  // What has the focus inside a widget may have no role of its own to tell it by.
  return goesByRole && MOVES.includes(key) && !!closestAround(element, COMPOSITE_WIDGETS);
}
