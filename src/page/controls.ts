// Which keys belong to the focused control, and not to shortcuts.
import type { Platform } from '../keys/platform.js';
import { readingsOf } from '../keys/readings.js';
import { ALT, CTRL, META, SHIFT, type Stroke } from '../keys/stroke.js';

const NOT_TEXT_TYPES = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;
const MOVES = 'Arrow.+|Home|End|Page.+';

const ACTIVATION = /^(Enter|Space)$/;
const MOVEMENT = /* @__PURE__ */ new RegExp(`^(${MOVES})$`);
const MOVEMENT_AND_ACTIVATION = /* @__PURE__ */ new RegExp(`^(${MOVES}|Enter|Space)$`);
const WITH_TYPE_AHEAD = /* @__PURE__ */ new RegExp(`^(${MOVES}|Enter|Space|.)$`, 'u');
const EDITING = /* @__PURE__ */ new RegExp(`^(${MOVES}|Backspace|Delete|Insert|[acvxyz])$`);
/** The Emacs keys that every text field on macOS has. */
const MAC_CONTROL_EDITING = /^[abdefhknopt]$/;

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

export function isTextField(element: Element): boolean {
  const { localName } = element;
  if (localName === 'input') return !NOT_TEXT_TYPES.test((element as HTMLInputElement).type);
  if (localName === 'textarea' || (element as HTMLElement).isContentEditable) return true;
  return /\b(text|search)box\b/.test(element.getAttribute('role') ?? '');
}

/** All but Escape, the F-keys, and the Ctrl or Meta chords that don't edit. */
export function textFieldKeeps(stroke: Stroke, platform: Platform): boolean {
  const { key, modifiers, isText } = stroke;
  if (!(modifiers & (CTRL | META))) return isText || !/^(Escape|F\d+)$/.test(key);
  const readings = readingsOf(stroke, platform);
  // Ctrl with Alt edits nothing, but on Windows it may be AltGr, and then its character is read with neither.
  if (modifiers & ALT) return readings.some((reading) => !(reading.modifiers & (CTRL | META)));
  const isMacControl = platform === 'mac' && !(modifiers & META);
  if (platform !== 'mac' && modifiers & META) return false;
  // With Shift, the only letters that edit are redo and paste as plain text.
  const edits = (name: string): boolean =>
    (isMacControl ? MAC_CONTROL_EDITING : EDITING).test(name) && !(modifiers & SHIFT && /^[^vz]$/.test(name));
  return readings.some((reading) => edits(reading.key));
}

/** Whether a stroke operates a button, link, select, radio, slider or ARIA widget. */
export function controlKeeps(element: Element, { key, modifiers }: Stroke): boolean {
  if (modifiers & (CTRL | META) || (modifiers & ALT && !/^Arrow(Up|Down)/.test(key))) return false;
  if (element.localName === 'body') return false;
  const nativeKind = element.localName === 'input' ? (element as HTMLInputElement).type : element.localName;
  const kinds = [nativeKind, ...(element.getAttribute('role')?.split(' ') ?? [])];
  if (OPERATING_KEYS.some(([control, keys]) => keys.test(key) && kinds.some((kind) => control.test(kind)))) return true;
  // What has the focus inside a widget may have no role of its own to tell it by.
  return MOVEMENT.test(key) && !!element.closest(COMPOSITE_WIDGETS);
}
