// The events of Linux were recorded. Those of macOS and Windows are inferred from bug reports.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isHotkey } from 'keyboard-elements/hotkeys';
import { engineWith } from '../../support/node/engine.js';
import { down, up } from '../../support/node/key-objects.js';

for (const [browser, flags, keyCode] of [
  ['Chromium', 'Shift Alt', 18],
  ['WebKitGTK', 'Shift Meta', 91],
]) {
  test(`Shift before Alt is still Alt, though ${browser} on Linux calls it Meta`, () => {
    const { engine, feed } = engineWith(['left-alt+shift+a', 'alt+shift', 'shift+meta']);
    const modifiers = () => [down('Shift', 'ShiftLeft', 'Shift'), down('Meta', 'AltLeft', flags, { keyCode })];
    const release = () => [up('Meta', 'AltLeft', 'Shift', { keyCode }), up('Shift', 'ShiftLeft')];
    assert.deepEqual(feed(...modifiers(), down('A', 'KeyA', 'Shift Alt'), up('A', 'KeyA')), ['left-alt+shift+a']);
    feed(...release(), ...modifiers());
    assert.deepEqual(engine.held.at(-1), { code: 'AltLeft', key: 'Alt' });
    assert.deepEqual(feed(...release()), ['alt+shift']);
  });
}

test('Cmd+Shift+1 on a Mac is not Cmd+1, though it reports a 1', () => {
  const fired = (bound, platform) => engineWith(bound, { platform }).feed(down('1', 'Digit1', 'Meta Shift'));
  assert.deepEqual(fired(['meta+1'], 'mac'), []);
  assert.deepEqual(fired(['meta+1', 'meta+!'], 'mac'), ['meta+!']);
  assert.deepEqual(fired(['meta+shift+1', 'meta+!'], 'mac'), ['meta+shift+1']);
  assert.deepEqual(fired(['meta+1'], 'linux'), ['meta+1']);
});

const shiftDown = () => down('Shift', 'ShiftLeft', 'Shift NumLock');
const shiftUp = () => up('Shift', 'ShiftLeft', 'NumLock');
const end = (locks) => [down('End', 'Numpad1', locks), up('End', 'Numpad1', locks)];
const liftedEnd = () => [shiftUp(), ...end('NumLock'), shiftDown()];
const onWindows = (...bound) => engineWith(bound, { platform: 'windows' });

test('Shift counts for a number pad key, though Windows lifts it', () => {
  for (const keys of ['shift+Numpad1', 'left-shift+Numpad1', 'end']) {
    const { feed } = onWindows(keys, 'Numpad1', 'right-shift+Numpad1');
    assert.deepEqual(feed(shiftDown(), ...liftedEnd(), ...liftedEnd(), shiftUp()), [keys, keys]);
  }
});

test('without Num Lock, the same key has no Shift', () => {
  const { feed } = onWindows('shift+Numpad1', 'Numpad1');
  assert.deepEqual(feed(...end('NumLock'), ...end('')), ['shift+Numpad1', 'Numpad1']);
});

test('the Shift that Windows puts back is no tap, and the one that it lifts breaks no sequence', () => {
  const { feed } = onWindows('shift', 'g shift+Numpad1');
  assert.deepEqual(feed(down('g', 'KeyG', 'NumLock'), shiftDown(), ...liftedEnd(), shiftUp()), ['g shift+Numpad1']);
  assert.deepEqual(feed(shiftDown(), shiftUp()), ['shift']);
});

test('an event with only a keyCode is read as on a US keyboard', () => {
  const cases = [
    ['ctrl+s', { keyCode: 83, ctrlKey: true }],
    ['KeyS', { keyCode: 83, key: '', code: '' }],
    ['shift+s', { which: 83, shiftKey: true }],
    ['?', { keyCode: 191, shiftKey: true }],
    ...Object.entries({ enter: 13, esc: 27, space: 32, down: 40, del: 46, 7: 55, f12: 123, quote: 222, minus: 173 })
      .concat(Object.entries({ Numpad3: 99, NumpadAdd: 107, slash: 111, backquote: 192, equal: 61 }))
      .map(([keys, keyCode]) => [keys, { keyCode }]),
  ];
  for (const [keys, event] of cases) {
    assert.equal(isHotkey(keys, event), true, keys);
    assert.deepEqual(engineWith([keys, 'x']).feed(event), [keys]);
  }
  assert.equal(isHotkey('f4', { type: 'keypress', keyCode: 115 }), false);
  assert.equal(isHotkey('s', { key: 'o', keyCode: 83 }), false);
});

test('such a key is held and let go like any other', () => {
  const { engine, feed } = engineWith(['shift']);
  feed({ keyCode: 65 });
  assert.deepEqual(engine.held, [{ code: 'KeyA', key: 'a' }]);
  feed({ type: 'keyup', keyCode: 65 });
  assert.deepEqual(feed({ keyCode: 16, shiftKey: true }, { type: 'keyup', keyCode: 16 }), ['shift']);
  assert.deepEqual(engine.held, []);
});

test('a key is read afresh when a change of layout shows only in its keyCode', () => {
  const { feed } = engineWith(['ctrl+shift+z']);
  const tilde = (keyCode) => down('~', 'KeyZ', 'Control Shift', { keyCode });
  assert.deepEqual(feed(tilde(90)), ['ctrl+shift+z']);
  assert.deepEqual(feed(tilde(192)), []);
});

test('punctuation on a letter key stands for the letter under Ctrl or Meta, and never with Alt', () => {
  const fires = (keys, held) => isHotkey(keys, down('~', 'KeyZ', held, { keyCode: 90 }), { platform: 'linux' });
  assert.equal(fires('ctrl+shift+z', 'Control Shift'), true);
  assert.equal(fires('meta+shift+z', 'Meta Shift'), true);
  assert.equal(fires('shift+z', 'Shift'), false);
  assert.equal(fires('ctrl+alt+z', 'Control Alt'), false);
});
