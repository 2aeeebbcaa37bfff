// Calls that could be misread.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hotkeys, isHotkey, parse, register } from 'keyboard-elements/hotkeys';
import { engineWith } from '../../support/node/engine.js';
import { down } from '../../support/node/key-objects.js';

test('when gets the event, and one with no key where there is no press', () => {
  const { engine, bind, feed } = engineWith();
  const asked = [];
  const when = (event) => {
    asked.push(event);
    return event.location !== 3;
  };
  bind('1', { when });
  const [onRow, onPad] = [down('1', 'Digit1'), down('1', 'Numpad1', '', { location: 3 })];
  assert.deepEqual(feed(onRow, onPad), ['1']);
  assert.deepEqual(asked, [onRow, onPad]);
  assert.equal(engine.list()[0].active, true);
  assert.equal(asked.at(-1).key, undefined);
});

test('a binding for once stays until it has taken a press', () => {
  const { engine, press, fired } = engineWith();
  const passAtFirst = (_, match) => {
    fired.push('asked');
    if (fired.length === 1) match.pass();
  };
  engine.bind('a', passAtFirst, { once: true });
  assert.deepEqual(press('a a a'), ['asked', 'asked']);
});

const listed = (engine) => engine.list().map(({ keys, modes }) => `${modes}: ${keys}`);

test('unbind can be limited to a mode', () => {
  const { engine, bind, press } = engineWith(['j']);
  bind('j, k', { mode: 'list' });
  bind('j', { mode: 'list grid' }, 'in grid');
  engine.unbind('j', { mode: 'list' });
  assert.deepEqual(listed(engine), [': j', 'list: k', 'grid: j']);
  engine.modes.current = 'list';
  assert.deepEqual(press('j'), ['j']);
  engine.modes.current = 'grid';
  assert.deepEqual(press('j'), ['in grid']);
  engine.unbind(undefined, { mode: ['list', 'grid'] });
  assert.deepEqual(listed(engine), [': j']);
});

test('unbind changes nothing when it can’t do what was asked', () => {
  const { engine, bind } = engineWith();
  bind('j', { mode: 'list' });
  bind('j, k', { mode: 'list grid' });
  assert.throws(() => engine.unbind('j', { mode: 'list' }), /"j, k" can't lose some of its keys/);
  assert.throws(() => engine.unbind('j', 'list'), /are an object/);
  assert.deepEqual(listed(engine), ['list: j', 'list,grid: j, k']);
});

test('isHotkey takes what parse returns', () => {
  const event = down('s', 'KeyS', 'Control');
  assert.equal(isHotkey(parse('x, ctrl+s'), event), true);
  assert.equal(isHotkey(parse('s'))(event), false);
  assert.throws(() => isHotkey(parse('g i')), /can't tell "g i"/);
});

test('isHotkey throws when its arguments are in another order', () => {
  const event = down('s', 'KeyS');
  for (const call of [
    [event, 's'],
    [event],
    ['s', { byKey: true }, event],
    ['s', {}, event],
    ['s', { platform: 'mac' }],
    ['ctrl', 's'],
  ]) {
    assert.throws(() => isHotkey(...call), { name: 'HotkeyError', message: /isHotkey\(keys, event, options\)/ });
  }
});

test('an array that looks like a chord warns that it means alternatives', (context) => {
  const { mock } = context.mock.method(console, 'warn', () => {});
  const { engine, bind } = engineWith();
  for (const keys of [['shift', 'ctrl'], ['shift', 'ctrl+k'], ['a', 'b'], 'shift, a']) bind(keys);
  assert.equal(mock.callCount(), 0);

  bind(['mod', 's']);
  engine.unbind(['mod', 's']);
  register({ keys: ['mod', 's'], element: new EventTarget() });
  hotkeys.unbind();
  for (const key of 'ab') isHotkey(['mod', 's'], { key });
  const warning = 'keyboard-elements: ["mod","s"] means two alternatives. For a chord, write "mod+s".';
  assert.deepEqual(
    mock.calls.map((call) => call.arguments[0]),
    Array(4).fill(warning),
  );
});
