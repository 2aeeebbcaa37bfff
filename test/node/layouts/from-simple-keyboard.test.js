import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrange } from '#lib/layouts/geometry.js';
import { keyOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { blocksIn } from '../../../scripts/lib/manual.mjs';

const PAGE = 'docs/migrating.md';
const source = blocksIn(PAGE, 'js').find((block) => block.startsWith('function fromSimpleKeyboard('));
const fromSimpleKeyboard = new Function(`return ${source}`)();

/** The default layout of simple-keyboard 3.8, which it does not export. */
const DEFAULT_LAYOUT = {
  default: [
    '` 1 2 3 4 5 6 7 8 9 0 - = {bksp}',
    '{tab} q w e r t y u i o p [ ] \\',
    "{lock} a s d f g h j k l ; ' {enter}",
    '{shift} z x c v b n m , . / {shift}',
    '.com @ {space}',
  ],
  shift: [
    '~ ! @ # $ % ^ & * ( ) _ + {bksp}',
    '{tab} Q W E R T Y U I O P { } |',
    '{lock} A S D F G H J K L : " {enter}',
    '{shift} Z X C V B N M < > ? {shift}',
    '.com @ {space}',
  ],
};
const KEY_NAMES = {
  '{bksp}': 'Backspace',
  '{tab}': 'Tab',
  '{lock}': 'CapsLock',
  '{enter}': 'Enter',
  '{shift}': 'Shift',
  '{space}': ' ',
};

/** By way of JSON, as the page says that the result can be saved. */
const open = (layout) => loadLayout(JSON.parse(JSON.stringify(fromSimpleKeyboard(layout))));

/** The `KeyboardEvent.key` of every cap, in reading order. */
const keysOn = (layout, level = {}) => arrange(layout).caps.map(({ code }) => keyOf(layout, code, level));

test('every key of simple-keyboard’s default layout does what it did, with Shift and without', async () => {
  const layout = await open(DEFAULT_LAYOUT);
  const keysIn = (rows) => rows.flatMap((row) => row.split(' ')).map((key) => KEY_NAMES[key] ?? key);
  assert.deepEqual(keysOn(layout), keysIn(DEFAULT_LAYOUT.default));
  assert.deepEqual(keysOn(layout, { shift: true }), keysIn(DEFAULT_LAYOUT.shift));
});

test('a layout may be wrapped, as in simple-keyboard-layouts', async () => {
  const layout = await open({ layout: { default: ['й ц .'], shift: ['Й Ц ,'] } });
  assert.deepEqual(keysOn(layout, { shift: true }), ['Й', 'Ц', ',']);
});

test('a repeated key keeps the shifted text of each place', async () => {
  const layout = await open({ default: ['. .', '.'], shift: ['! ?', ':'] });
  assert.deepEqual(keysOn(layout), ['.', '.', '.']);
  assert.deepEqual(keysOn(layout, { shift: true }), ['!', '?', ':']);
});

test('with no shift layer, Shift gives capitals, and words stay text', async () => {
  const layout = await open({ default: ['é  1 hello tab '] });
  assert.deepEqual(keysOn(layout, { shift: true }), ['É', '1', 'hello', 'tab']);
});

test('other named keys are found, and a spacer is a gap', async () => {
  const layout = await open({
    default: ['{esc} {//} {alt} {shiftright} {backspace} {arrowup} {f1} {numpad1} {numpadadd}'],
  });
  const codes = ['Escape', 'AltLeft', 'ShiftRight', 'Backspace', 'ArrowUp', 'F1', 'Numpad1', 'NumpadAdd'];
  const { caps } = arrange(layout);
  assert.deepEqual(
    caps.map(({ code }) => code),
    codes,
  );
  assert.equal(caps[1].x, 2);
});

test('a key of the page’s own is refused by name', async () => {
  await assert.rejects(open({ default: ['a {numbers}'] }), /row 1, key 2 \("numbers"\)/);
});

test('the page’s before and after type the same', async () => {
  const example = blocksIn(PAGE, 'text').find((block) => block.startsWith('Before:'));
  const [before, after] = example.match(/{.+}/g).map((data) => new Function(`return ${data}`)());
  const [converted, written] = [await open(before), await loadLayout(after)];
  for (const level of [{}, { shift: true }]) assert.deepEqual(keysOn(written, level), keysOn(converted, level));
});
