import type { Platform } from '../keys/platform.js';
import { type Layout, type RowKey, type Shape, lookUp } from './layout.js';
import { CHARACTER_ROWS, EXTRA_KEYS } from './positions.js';
import { key, keys, placeRows, type Cap, type Row } from './rows.js';

/** The space between two blocks of keys. */
const GUTTER = 0.25;

/** The keys on either side of Space, but for the outer Ctrl keys. */
function besideSpace(shape: Shape, platform: Platform): [left: string, right: string] {
  if (platform === 'mac') return ['AltLeft MetaLeft', `${shape === 'jis' ? 'KanaMode ' : ''}MetaRight AltRight`];
  if (shape === 'jis') return ['MetaLeft AltLeft NonConvert', 'Convert KanaMode AltRight'];
  return ['MetaLeft AltLeft', 'AltRight MetaRight ContextMenu'];
}

function bottomRow({ modeKey }: Layout, shape: Shape, platform: Platform): Row {
  const [left, right] = besideSpace(shape, platform);
  const width = shape === 'ortho' ? 1 : 1.25;
  const modifiers = (codes: string): RowKey[] => codes.split(' ').map((code) => key(code, width));
  const mode = modeKey && !right.includes(modeKey) ? modifiers(modeKey) : [];
  return [...modifiers(`ControlLeft ${left}`), key('Space', 'rest'), ...mode, ...modifiers(`${right} ControlRight`)];
}

/** The keys that a shape adds, less those on which the layout has nothing. The key beside them takes their room. */
function extraKeysOf(layout: Layout, shape: Shape): string[] {
  // A grid has no keys of its own to add, so it takes those of the layout's usual shape.
  const codes: readonly string[] = EXTRA_KEYS[shape === 'ortho' ? layout.shape : shape];
  return codes.filter((code) => lookUp(layout.keys, code)?.some(Boolean));
}

function characterRows(layout: Layout, shape: Shape): Row[] {
  const isOrtho = shape === 'ortho';
  const hasTallEnter = !isOrtho && shape !== 'ansi';
  const extras = extraKeysOf(layout, shape);
  const extra = (code: string): RowKey[] => (!isOrtho && extras.includes(code) ? [key(code)] : []);
  const staggered = (code: string, width: number): RowKey => key(code, isOrtho ? 1 : width);
  const besideLeftShift = extra('IntlBackslash');
  const [digits, upper, home, lower] = CHARACTER_ROWS;
  return [
    [...keys(digits), ...extra('IntlYen'), key('Backspace', 'rest')],
    [
      staggered('Tab', 1.5),
      ...keys(upper),
      hasTallEnter ? { ...key('Enter', 1.5, 2), notch: 0.25 } : key('Backslash', 'rest'),
    ],
    [
      isOrtho ? { code: 'CapsLock', label: '⇪' } : key('CapsLock', 1.75),
      ...keys(home),
      hasTallEnter ? key('Backslash') : key('Enter', 'rest'),
    ],
    [
      staggered('ShiftLeft', besideLeftShift.length ? 1.25 : 2.25),
      ...besideLeftShift,
      ...keys(lower),
      ...(isOrtho ? keys(extras) : extra('IntlRo')),
      key('ShiftRight', 'rest'),
    ],
  ];
}

/** On its own, the pad gives up half of its tall plus key for a Backspace, as separate pads do. */
export function numpadRows(isAlone: boolean): Row[] {
  const pad = (names: string): RowKey[] => names.split(' ').map((name) => key(`Numpad${name}`));
  return [
    [key('NumLock'), ...pad('Divide Multiply'), key(isAlone ? 'Backspace' : 'NumpadSubtract')],
    [...pad('7 8 9'), isAlone ? key('NumpadSubtract') : key('NumpadAdd', 1, 2)],
    pad(isAlone ? '4 5 6 Add' : '4 5 6'),
    [...pad('1 2 3'), key('NumpadEnter', 1, 2)],
    [key('Numpad0', 2), key('NumpadDecimal')],
  ];
}

/** The caps of a `compact`, `tkl` or `full` board. */
export function desktopCaps(layout: Layout, shape: Shape, size: string, platform: Platform): Cap[] {
  const width = shape === 'ortho' ? 14 : 15;
  const main = [...characterRows(layout, shape), bottomRow(layout, shape, platform)];
  if (size !== 'tkl' && size !== 'full') return placeRows(main, width);

  const top = 1 + GUTTER;
  const functionKeys = (first: number): RowKey[] => keys([0, 1, 2, 3].map((step) => `F${first + step}`));
  const gap = key('', shape === 'ortho' ? 0 : 0.5);
  const functionRow = [key('Escape'), key(''), ...functionKeys(1), gap, ...functionKeys(5), gap, ...functionKeys(9)];
  const system = keys(platform === 'mac' ? 'F13 F14 F15' : 'PrintScreen ScrollLock Pause');
  const navigation = [
    keys('Insert Home PageUp'),
    keys('Delete End PageDown'),
    [],
    [key(''), key('ArrowUp')],
    keys('ArrowLeft ArrowDown ArrowRight'),
  ];
  return [
    ...placeRows([[...functionRow, key('', GUTTER), ...system]], width),
    ...placeRows(main, width, 0, top),
    ...placeRows(navigation, 3, width + GUTTER, top),
    ...placeRows(size === 'full' ? numpadRows(false) : [], 4, width + 3 + 2 * GUTTER, top),
  ];
}
