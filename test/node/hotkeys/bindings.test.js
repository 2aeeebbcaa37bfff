import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HotkeyError, handle, isHotkey } from 'keyboard-elements/hotkeys';
import { engineWith } from '../../support/node/engine.js';
import { down, up, usEvents } from '../../support/node/key-objects.js';

test('one press runs one binding: the highest priority, then the last', () => {
  const { bind, press } = engineWith();
  bind('a', {}, 'first');
  bind('a', {}, 'last');
  assert.deepEqual(press('a'), ['last']);
  bind('a', { priority: 1 }, 'high');
  bind('a', {}, 'later');
  assert.deepEqual(press('a'), ['high']);
});

test('pass() hands a press to the next binding, or to the browser', () => {
  const { engine, press, feed } = engineWith(['a']);
  engine.bind('a, b', (_, match) => match.pass());
  assert.deepEqual(press('a'), ['a']);
  const event = down('b', 'KeyB');
  feed(event);
  assert.ok(!event.defaultPrevented);
});

test('a map binds all or nothing, and is controlled as one', () => {
  const { engine, fired, press } = engineWith();
  assert.throws(() => engine.bind({ x() {}, ctlr() {} }), HotkeyError);
  assert.throws(() => engine.bind('x'), /not a function/);
  assert.deepEqual(engine.list(), []);
  const map = engine.bind({ j: () => fired.push('j'), k: () => fired.push('k') });
  assert.deepEqual(press('j k'), ['j', 'k']);
  map.enabled = false;
  assert.deepEqual(press('j k'), []);
  map.unbind();
  assert.deepEqual(engine.list(), []);
});

test('when, enabled, once and a signal each keep a binding from firing', () => {
  const { bind, press } = engineWith();
  const controller = new AbortController();
  let isReady = false;
  bind('a', { when: () => isReady });
  const b = bind('b', { enabled: false });
  bind('c', { once: true });
  bind('d', { signal: controller.signal });
  bind('e', { signal: AbortSignal.abort() });
  assert.deepEqual(press('a b c d e'), ['c', 'd']);
  isReady = b.enabled = true;
  controller.abort();
  assert.deepEqual(press('a b c d e'), ['a', 'b']);
});

test('auto-repeat is prevented, and fires only on opt-in', () => {
  const { bind, feed } = engineWith(['a']);
  bind('b', { repeat: true, allowDefault: true });
  const repeats = ['a', 'b'].map((key) => down(key, '', '', { repeat: true }));
  assert.deepEqual(feed(...repeats), ['b']);
  assert.deepEqual(
    repeats.map((event) => !!event.defaultPrevented),
    [true, false],
  );
});

test('keydown and keyup bindings share a key, whatever is let go first', () => {
  const { bind, feed } = engineWith(['ctrl+a']);
  bind('ctrl+a', { on: 'keyup' }, 'up');
  assert.deepEqual(feed(down('Control', 'ControlLeft', 'Control'), down('a', 'KeyA', 'Control')), ['ctrl+a']);
  assert.deepEqual(feed(up('Control', 'ControlLeft'), up('a', 'KeyA')), ['up']);
});

test('plain keys held together, in any order and on any layout', () => {
  const { press, feed } = engineWith(['a+d', 'd', 'g x+y']);
  assert.deepEqual(press('a+d a d g y+x'), ['a+d', 'd', 'g x+y']);
  assert.deepEqual(feed(down('ф', 'KeyA'), down('в', 'KeyD')), ['a+d']);
});

test('a modifier on one side', () => {
  const { feed } = engineWith(['left-alt+a']);
  const pressWith = (code) => feed(down('Alt', code, 'Alt'), down('a', 'KeyA', 'Alt'), { type: 'blur' });
  assert.deepEqual([pressWith('AltLeft'), pressWith('AltRight')], [['left-alt+a'], []]);
});

test('unbind takes keys away however they are spelt, or takes all', () => {
  const { engine, press } = engineWith(['ctrl+a, b', 'c']);
  engine.unbind('Control-A');
  assert.deepEqual(press('Control+a b c'), ['ctrl+a, b', 'c']);
  engine.unbind();
  assert.deepEqual(press('b c'), []);
});

test('a command can be triggered', () => {
  const { engine, bind, feed } = engineWith();
  const save = bind('mod+s', { command: 'save' });
  assert.deepEqual([engine.trigger('save'), save.trigger(), engine.trigger('other')], [true, true, false]);
  assert.deepEqual(feed(), ['mod+s', 'mod+s']);
  save.enabled = false;
  assert.equal(engine.trigger('save'), false);
});

test('a handler, condition or hook that throws costs only itself', (t) => {
  const reported = t.mock.method(console, 'error', () => {});
  const { engine, bind, press } = engineWith(['c']);
  const fail = () => assert.fail('the page’s own');
  engine.bind('a', fail);
  bind('b', { when: fail });
  assert.deepEqual(press('a b c'), ['c']);
  engine.use({ press: fail });
  assert.deepEqual(press('c'), ['c']);
  assert.equal(reported.mock.callCount(), 3);
  assert.deepEqual(engine.held, []);
});

test('a comma between two chords gets a warning', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  engineWith(['a , b', 'ctrl+k, ctrl+j', 'ctrl+k , ctrl+j']);
  assert.equal(warn.mock.callCount(), 1);
  assert.match(warn.mock.calls[0].arguments[0], /"ctrl\+k , ctrl\+j" is one sequence/);
});

test('list and conflicts describe the bindings', () => {
  const { engine, bind } = engineWith(['g', 'g i', 'ctrl+s']);
  bind('mod+s', { command: 'save', label: 'Save', group: 'File' });
  bind('x', { mode: 'one' });
  bind('x', { mode: 'two' });
  const { keys, command, label, group, active } = engine.list()[3];
  assert.deepEqual(
    [keys, command, label, group, active, engine.list()[4].active],
    ['mod+s', 'save', 'Save', 'File', true, false],
  );
  assert.deepEqual(
    engine.conflicts().map(({ type, shortcuts }) => [type, ...shortcuts.map((shortcut) => shortcut.keys)]),
    [
      ['prefix', 'g', 'g i'],
      ['duplicate', 'ctrl+s', 'mod+s'],
    ],
  );
});

test('isHotkey tests one event, React’s too', () => {
  const russian = down('и', 'KeyB', 'Control');
  assert.equal(isHotkey('mod+b', russian, { platform: 'linux' }), true);
  assert.equal(isHotkey('mod+b', russian, { platform: 'mac' }), false);
  assert.equal(isHotkey(['x', 'ctrl+b'])({ key: 'и', nativeEvent: russian }), true);
  assert.equal(isHotkey('enter')({ key: 'Enter', nativeEvent: { key: 'Enter', isComposing: true } }), false);
  assert.equal(isHotkey('shift', down('Shift', 'ShiftLeft', 'Shift')), true);
  assert.equal(isHotkey('a', {}), false);
  assert.equal(isHotkey('a', undefined), false);
  assert.throws(() => isHotkey('g i'), /One event can't tell/);
});

test('handle makes one listener of several shortcuts', () => {
  const fired = [];
  const listener = handle({
    enter: () => fired.push('send'),
    'g i': () => fired.push('inbox'),
  });
  const keydowns = usEvents('Enter Shift+Enter g i a d').filter(({ type }) => type === 'keydown');
  keydowns.forEach(listener);
  assert.deepEqual(fired, ['send', 'inbox']);
  assert.ok(keydowns[0].defaultPrevented);
});

test('handle refuses what it could never hear', () => {
  for (const keys of ['a+d', 'shift shift']) assert.throws(() => handle({ [keys]() {} }), /it takes key-ups/);
});

test('two spellings of one press are a conflict', () => {
  const typesFor = (bound) =>
    engineWith(bound)
      .engine.conflicts()
      .map(({ type }) => type);
  const same = [
    ['?', 'shift+?'],
    ['?', 'shift+/'],
    ['shift?+up', 'up'],
    ['alt+a', 'left-alt+a'],
    ['w', 'KeyW'],
    ['enter', '[Enter]'],
  ];
  for (const pair of same) assert.deepEqual(typesFor(pair), ['duplicate'], String(pair));
  for (const pair of [
    ['?', '/'],
    ['left-alt+a', 'right-alt+a'],
    ['Digit1', 'Numpad1'],
    ['a', 'shift+a'],
  ])
    assert.deepEqual(typesFor(pair), [], String(pair));
  assert.deepEqual(typesFor(['KeyG', 'g i']), ['prefix']);
});

test('a wrong option throws at the call', () => {
  const { engine, bind } = engineWith();
  for (const options of [
    { element: { nodeType: 9 } },
    { element: null },
    { on: 'up' },
    { when: true },
    { priority: 'high' },
    { delay: NaN },
  ]) {
    assert.throws(() => bind('a', options), new RegExp(`"${Object.keys(options)[0]}" must be`));
  }
  assert.throws(() => engine.configure({ platform: 'macos' }), /not mac, windows or linux/);
  assert.deepEqual(engine.list(), []);
});
