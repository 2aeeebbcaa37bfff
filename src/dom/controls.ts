// Which keys belong to the focused control, and not to shortcuts.
import type { Platform } from '../keys/platform.js';
import { readingsOf } from '../keys/readings.js';
import { ALT, ALTGR, CTRL, META, SHIFT, type Stroke } from '../keys/stroke.js';
import { closestAround, isRow } from './tree.js';

const MOVES = 'Arrow.+|Home|End|Page.+';

const ACTIVATION = /^(Enter|Space)$/;
const MOVEMENT = /* @__PURE__ */ new RegExp(`^(${MOVES})$`);
const MOVEMENT_AND_ACTIVATION = /* @__PURE__ */ new RegExp(`^(${MOVES}|Enter|Space)$`);
const WITH_TYPE_AHEAD = /* @__PURE__ */ new RegExp(`^(${MOVES}|Enter|Space|.)$`, 'u');
const EDITING = /* @__PURE__ */ new RegExp(`^(${MOVES}|Backspace|Delete|Insert|[acvxyz])$`);
/** With Shift, the only letters that edit are redo and paste as plain text. */
const SHIFTED_EDITING = /* @__PURE__ */ new RegExp(`^(${MOVES}|Backspace|Delete|Insert|[vz])$`);

/** The chords that edit in every text field, by their modifiers. */
const EDITING_CHORDS: Partial<Record<number, RegExp>> = { [CTRL]: EDITING, [CTRL | SHIFT]: SHIFTED_EDITING };

/** macOS has the Emacs keys on Control: Shift makes their moves select, and Option makes them go by words. */
const MAC_EDITING_CHORDS: typeof EDITING_CHORDS = {
  [META]: EDITING,
  [META | SHIFT]: SHIFTED_EDITING,
  [META | ALT | SHIFT]: /^v$/,
  [CTRL]: /^([abdefhklnoptvy]|Arrow.+|Backspace)$/,
  [CTRL | SHIFT]: /^([abefnpv]|Arrow.+)$/,
  [CTRL | ALT]: /^[bf]$/,
  [CTRL | ALT | SHIFT]: /^[bf]$/,
};

const COLLECTIONS = 'select,[role=listbox],[role=tree],[role$=grid]';
const SELECTS_SEVERAL = '[multiple],[aria-multiselectable=true],[role$=grid]';

const COMPOSITE_WIDGETS =
  '[role=toolbar],[role$=grid],[role^=menu],[role=listbox],[role=tree],[role=tablist],[role=radiogroup]';

/** By a control's role, input type or tag. */
const OPERATING_KEYS: [control: RegExp, keys: RegExp][] = [
  [/^(button|submit|reset|image|file|color|summary|checkbox|switch)$/, ACTIVATION],
  [/^(a|area|link)$/, /^Enter$/],
  [/^(range|slider|spinbutton|scrollbar|separator)$/, MOVEMENT],
  [
    /^(radio|radiogroup|tab|tablist|grid|gridcell|row|(column|row)header|treegrid|audio|video)$/,
    MOVEMENT_AND_ACTIVATION,
  ],
  [/^(select|combobox|listbox|option|menu.*|tree|treeitem)$/, WITH_TYPE_AHEAD],
];

/** All but Escape, the F-keys, and the Ctrl or Meta chords that don't edit. */
export function textFieldKeeps(stroke: Stroke, platform: Platform): boolean {
  const { key, modifiers, isText } = stroke;
  if (!(modifiers & (CTRL | META))) return isText || !/^(Escape|F\d+)$/.test(key);
  const readings = readingsOf(stroke, platform);
  // On Windows, Ctrl with Alt may be AltGr, and then its character is read with neither.
  if (modifiers & ALT && readings.some((reading) => !(reading.modifiers & (CTRL | META)))) return true;
  const editing = (platform === 'mac' ? MAC_EDITING_CHORDS : EDITING_CHORDS)[modifiers & ~ALTGR];
  return !!editing && readings.some((reading) => editing.test(reading.key));
}

/** In a grid, or a list that selects several, Ctrl or Command selects all, toggles one, or moves without selecting. */
function collectionKeeps(element: Element, stroke: Stroke, platform: Platform): boolean {
  const { key, modifiers } = stroke;
  if (modifiers & ALT || (modifiers & META && platform !== 'mac')) return false;
  if (!closestAround(element, COLLECTIONS)?.matches(SELECTS_SEVERAL)) return false;
  if (key === 'Space' || MOVEMENT.test(key)) return true;
  return !(modifiers & SHIFT) && readingsOf(stroke, platform).some((reading) => reading.key === 'a');
}

/** Whether a stroke operates a button, link, select, radio, slider or ARIA widget. */
export function controlKeeps(element: Element, stroke: Stroke, platform: Platform): boolean {
  const { key, modifiers } = stroke;
  if (element.localName === 'body') return false;
  if (modifiers & (CTRL | META)) return collectionKeeps(element, stroke, platform);
  if (modifiers & ALT && !/^Arrow(Up|Down)/.test(key)) return false;
  const nativeKind = element.localName === 'input' ? (element as HTMLInputElement).type : element.localName;
  // We put the focus on rows, so their role must not keep the keys that take it on.
  const goesByRole = !isRow(element);
  const roles = goesByRole ? element.getAttribute('role')?.split(' ') : undefined;
  const kinds = [nativeKind, ...(roles ?? [])];
  if (OPERATING_KEYS.some(([control, keys]) => keys.test(key) && kinds.some((kind) => control.test(kind)))) return true;
  // What has the focus inside a widget may have no role of its own to tell it by.
  return goesByRole && MOVEMENT.test(key) && !!closestAround(element, COMPOSITE_WIDGETS);
}
