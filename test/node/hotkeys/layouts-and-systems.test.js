// Titles that name a project and a number restate a public bug report. macOS and Windows events are inferred.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineWith } from '../../support/node/engine.js';
import { down, up } from '../../support/node/key-objects.js';

const WINDOWS_ALTGR = 'Control Alt AltGraph';

/** Title, what is bound, the keydown, what should fire, and the platform. */
const CASES = [
  ['github/hotkey 88: Finnish slash', ['s,/'], down('/', 'Digit7', 'Shift'), 's,/'],
  ['excalidraw 8003: Russian undo', ['ctrl+z'], down('я', 'KeyZ', 'Control'), 'ctrl+z'],
  ['excalidraw 630: AZERTY undo', ['ctrl+z', 'ctrl+w'], down('z', 'KeyW', 'Control'), 'ctrl+z'],
  ['TanStack/hotkeys 149: AZERTY digit row', ['ctrl+2'], down('é', 'Digit2', 'Control'), 'ctrl+2'],
  ['react-hotkeys-hook 848: shift+3', ['shift+3', '['], down('#', 'Digit3', 'Shift'), 'shift+3'],
  ['react-hotkeys-hook 848: bracket by AltGr', ['shift+3', '['], down('[', 'Digit8', 'AltGraph'), '['],
  [
    'mousetrap 271: Czech AltGr text',
    ['ctrl+alt+v', 'v'],
    down('@', 'KeyV', WINDOWS_ALTGR, { keyCode: 86 }),
    null,
    'windows',
  ],
  ['tinykeys 186: altgr+f7', ['altgr+f7', 'f7'], down('F7', 'F7', 'AltGraph'), 'altgr+f7'],
  ['TanStack/hotkeys 63: Option+Minus', ['alt+-'], down('–', 'Minus', 'Alt'), 'alt+-', 'mac'],
  [
    'TanStack/hotkeys 25: reported unshifted',
    ['meta+shift+[', 'meta+['],
    down('[', 'BracketLeft', 'Meta Shift'),
    'meta+shift+[',
    'mac',
  ],
  [
    'TanStack/hotkeys 25: reported shifted',
    ['meta+shift+['],
    down('{', 'BracketLeft', 'Meta Shift'),
    'meta+shift+[',
    'mac',
  ],
  ['mousetrap 231: Caps Lock and Shift', ['shift+d', 'd'], down('d', 'KeyD', 'Shift CapsLock'), 'shift+d'],
  ['mousetrap 390: the number pad', ['Numpad1', 'Digit1'], down('1', 'Numpad1'), 'Numpad1'],
  ['mousetrap 390: the digit row', ['Digit1', 'Numpad1'], down('1', 'Digit1'), 'Digit1'],
  ['react-hotkeys-hook 861: autofill', ['a'], down(undefined, undefined), null],
  ['bluesky social-app 4186: Safari’s Enter', ['enter'], down('Enter', 'Enter', '', { keyCode: 229 }), null],
  ['composition', ['a'], down('a', 'KeyA', '', { isComposing: true }), null],
  ['unflagged AltGr on Windows', ['ctrl+alt+7'], down('{', 'Digit7', 'Control Alt'), null, 'windows'],
  ['AltGr on Windows, for that very character', ['@'], down('@', 'KeyQ', WINDOWS_ALTGR), '@', 'windows'],
  ['Ctrl+Alt on Russian Windows', ['ctrl+alt+d'], down('в', 'KeyD', 'Control Alt'), 'ctrl+alt+d', 'windows'],
  ['a letter by AltGr', ['ą', 'a'], down('ą', 'KeyA', 'AltGraph'), 'ą'],
  ['Firefox flags Option as AltGraph', ['alt+k'], down('˚', 'KeyK', 'Alt AltGraph'), 'alt+k', 'mac'],
  ['a symbol by Option', ['@'], down('@', 'KeyL', 'Alt'), '@', 'mac'],
  ['a symbol by Option where the US has it on Shift', ['#'], down('#', 'Digit3', 'Alt'), '#', 'mac'],
  ['a dead key under Option', ['alt+e'], down('Dead', 'KeyE', 'Alt'), 'alt+e', 'mac'],
  ['a dead key alone', ['='], down('Dead', 'Equal'), null],
  ['mod on a Mac', ['mod+s'], down('s', 'KeyS', 'Meta'), 'mod+s', 'mac'],
  [
    'Shift is not implied under Meta when it changed nothing',
    ['meta+['],
    down('[', 'BracketLeft', 'Meta Shift'),
    null,
    'mac',
  ],
  ['the character beats the position', ['ctrl+в', 'ctrl+d'], down('в', 'KeyD', 'Control'), 'ctrl+в'],
  ['exact beats implied', ['shift+?', '?', 'shift+/'], down('?', 'Slash', 'Shift'), 'shift+?'],
  ['implied beats the position', ['?', 'shift+/'], down('?', 'Slash', 'Shift'), '?'],
  ['the Arabic question mark', ['?'], down('؟', 'Slash', 'Shift'), '?'],
  ['Arabic redo', ['ctrl+shift+z'], down('~', 'KeyZ', 'Control Shift', { keyCode: 90 }), 'ctrl+shift+z'],
  ['Dvorak punctuation is no letter', ['ctrl+z'], down(';', 'KeyZ', 'Control', { keyCode: 186 }), null],
  ['a Dvorak letter is no punctuation', ['shift+/'], down('Z', 'Slash', 'Shift'), null],
  ['a Latin letter keeps its key', [';'], down('ö', 'Semicolon'), null],
  ['Turkish dotted capital', ['shift+i'], down('İ', 'Quote', 'Shift'), 'shift+i'],
  ['a letter with no case needs Shift', ['ฤ'], down('ฤ', 'KeyA', 'Shift'), 'ฤ'],
  ['Shift is never implied for a named key', ['space', 'up'], down(' ', 'Space', 'Shift'), null],
  ['optional Shift', ['shift?+up'], down('ArrowUp', 'ArrowUp', 'Shift'), 'shift?+up'],
  ['old name Esc', ['escape'], down('Esc'), 'escape'],
  ['old name Left', ['arrowleft'], down('Left'), 'arrowleft'],
  ['old name Spacebar', ['space'], down('Spacebar'), 'space'],
  ['a key called constructor', ['a'], down('constructor', '__proto__'), null],
];

for (const [title, bound, event, wanted, platform = 'linux'] of CASES) {
  test(title, () => {
    assert.deepEqual(engineWith(bound, { platform }).feed(event), wanted ? [wanted] : []);
    assert.equal(!!event.defaultPrevented, !!wanted);
  });
}

test('WebKitGTK tells of AltGr only by its own keydown', () => {
  const { feed } = engineWith(['m', 'altgr+f7']);
  assert.deepEqual(feed(down('AltGraph', 'AltRight'), down('μ', 'KeyM'), down('F7', 'F7')), ['altgr+f7']);
  assert.deepEqual(feed(up('AltGraph', 'AltRight'), down('μ', 'KeyM')), ['m']);
});

test('hotkeys-js 502: two chords under Meta, with no key-ups', () => {
  const { engine, feed } = engineWith(['meta+shift+left', 'meta+shift+right'], { platform: 'mac' });
  const arrows = ['ArrowLeft', 'ArrowRight'].map((key) => down(key, key, 'Meta Shift'));
  assert.deepEqual(feed(down('Meta', 'MetaLeft', 'Meta'), ...arrows), ['meta+shift+left', 'meta+shift+right']);
  assert.deepEqual(
    engine.held.map(({ key }) => key),
    ['Meta', 'ArrowRight'],
  );
});

test('react-hotkeys-hook 1018: a key-up binding fires on Meta’s key-up', () => {
  const { bind, feed } = engineWith([], { platform: 'mac' });
  bind('meta+b', { on: 'keyup' });
  assert.deepEqual(feed(down('Meta', 'MetaLeft', 'Meta'), down('b', 'KeyB', 'Meta')), []);
  assert.deepEqual(feed(up('Meta', 'MetaLeft')), ['meta+b']);
});

test('PrintScreen fires once, with or without its keydown', () => {
  const { feed } = engineWith(['printscreen']);
  assert.deepEqual(feed(up('PrintScreen', 'PrintScreen')), ['printscreen']);
  assert.deepEqual(feed(down('PrintScreen', 'PrintScreen'), up('PrintScreen', 'PrintScreen')), ['printscreen']);
});

test('mousetrap 159: a chord that the browser keeps is a conflict', () => {
  const { engine } = engineWith(['ctrl+n', 'ctrl+d']);
  assert.deepEqual(
    engine.conflicts().map(({ type, keys }) => [type, keys]),
    [['reserved', 'ctrl+n']],
  );
});

test('ableplayer 408: single characters can be turned off', () => {
  const { engine, press } = engineWith(['s', 'shift+a', 'g i', 'ctrl+s', 'f2']);
  engine.keymap.singleKeys = false;
  assert.deepEqual(press('s Shift+A g i Control+s F2'), ['ctrl+s', 'f2']);
});
