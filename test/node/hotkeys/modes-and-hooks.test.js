import assert from 'node:assert/strict';
import { test } from 'node:test';
import { playMacro, record, recordMacro, stickyModifiers } from 'keyboard-elements/hotkeys';
import { engineWith } from '../../support/node/engine.js';
import { down } from '../../support/node/key-objects.js';

function engineWithModes() {
  const harness = engineWith();
  harness.bind('a', { mode: 'edit' }, 'edit a');
  harness.bind('a, b', { mode: 'list grid' }, 'list');
  harness.bind('a, b, c', {}, 'base');
  return { ...harness, modes: harness.engine.modes, all: () => harness.press('a b c') };
}

test('modes stack, and the top one goes first', () => {
  const { modes, all } = engineWithModes();
  const leaveList = modes.push('list');
  modes.push('edit');
  assert.deepEqual(all(), ['edit a', 'list', 'base']);
  leaveList();
  assert.deepEqual(all(), ['edit a', 'base', 'base']);
  modes.pop();
  assert.equal(modes.current, undefined);
  modes.current = 'grid';
  assert.deepEqual(all(), ['list', 'list', 'base']);
});

test('an exclusive mode leaves only itself and its parents on', () => {
  const { modes, all } = engineWithModes();
  modes.push('list');
  modes.push('edit', { exclusive: true });
  assert.deepEqual(all(), ['edit a']);
  modes.define('edit', { parent: 'grid' });
  modes.define('grid', { parent: 'edit' });
  assert.deepEqual(all(), ['edit a', 'list']);
  assert.deepEqual(modes.active, ['edit', 'grid']);
});

test('engines are apart, and can be paused and filtered', () => {
  const { engine, press } = engineWith(['a', 'b'], { filter: ({ key }) => key !== 'b' });
  assert.deepEqual(engineWith().press('a'), []);
  engine.pause();
  assert.deepEqual(press('a'), []);
  engine.resume();
  assert.deepEqual(press('a b'), ['a']);
});

test('a new leader moves the bindings that use it', () => {
  const { engine, press } = engineWith(['<leader> f']);
  engine.configure({ aliases: { leader: 'x' } });
  assert.deepEqual(press('x f'), ['<leader> f']);
  assert.throws(() => engine.configure({ aliases: { leader: 'nonsense' } }), /Unknown key/);
  assert.deepEqual(press('x f'), ['<leader> f']);
});

test('hooks wrap and veto handlers, and catch what nothing took', () => {
  const { engine, fired, press } = engineWith(['a', 'b']);
  const stop = engine.use({
    run: (match, next) => match.keys !== 'b' && (fired.push('<'), next(), fired.push('>')),
    unhandled: ({ key }) => fired.push(`no ${key}`),
  });
  assert.deepEqual(press('a b Shift+C'), ['<', 'a', '>', 'no C']);
  stop();
  assert.deepEqual(press('b c'), ['b']);
});

test('attempts and the debug mode say why a press did not fire', (t) => {
  const log = t.mock.method(console, 'log', () => {});
  const { engine, bind, press } = engineWith(['b'], { debug: true });
  bind('a', { mode: 'list' });
  const attempts = [];
  engine.use({ attempt: ({ binding, notes }) => attempts.push([binding?.keys, ...notes]) });
  press('a b c');
  assert.deepEqual(attempts, [
    [undefined, '"a" is passed over: the mode rules it out'],
    ['b', '"b" fires'],
    [undefined, 'nothing is bound to it'],
  ]);
  assert.match(log.mock.calls[0].arguments[0], /a \(KeyA\).*the mode rules it out/);
});

test('record takes a sequence in place of shortcuts, and Escape cancels it', async () => {
  const { engine, press } = engineWith(['g']);
  const sequence = record({ engine, timeout: 1 });
  assert.deepEqual(press('g Control+Shift+K Shift+?'), []);
  assert.equal(await sequence, 'g ctrl+shift+k ?');
  const cancelled = record({ engine });
  assert.deepEqual(press('a Escape g'), ['g']);
  assert.equal(await cancelled, null);
  assert.equal(await record({ engine, signal: AbortSignal.abort() }), null);
});

test('record writes what a person would', async () => {
  const cases = [
    [down('в', 'KeyD', 'Control'), 'ctrl+d'],
    [down('é', 'Digit2', 'Control'), 'ctrl+2'],
    [down('@', 'KeyQ', 'AltGraph'), '@'],
    [down('Dead', 'Equal', 'Control'), 'ctrl+[equal]'],
    [down('–', 'Minus', 'Alt'), 'alt+-', 'mac'],
  ];
  for (const [event, wanted, platform = 'linux'] of cases) {
    const { engine, feed } = engineWith([], { platform });
    const recorded = record({ engine, steps: 1 });
    feed(event);
    assert.equal(await recorded, wanted);
  }
});

test('a macro replays its presses, less the shortcuts that began and ended it', () => {
  const { engine, press, feed } = engineWith(['j', 'g i', 'ctrl+k']);
  let stop, macro;
  engine.bind({ 'ctrl+b': () => (stop = recordMacro({ engine })), 'ctrl+e': () => (macro = stop()) });
  press('Control+b j g i Control+k Control+e');
  playMacro(JSON.parse(JSON.stringify(macro)), { engine });
  assert.deepEqual(feed(), ['j', 'g i', 'ctrl+k']);
  assert.deepEqual(engine.held, []);
});

test('a macro that holds its own shortcut does not loop', () => {
  const { engine, press, feed } = engineWith(['j']);
  const stop = recordMacro({ engine });
  press('j p');
  const macro = stop();
  engine.bind('p', () => playMacro(macro, { engine }));
  assert.deepEqual([press('p'), feed()], [['j'], []]);
});

test('a sticky modifier holds for one key, or after two taps until the third', () => {
  const { engine, press } = engineWith(['s', 'ctrl+s', 'ctrl+shift+s']);
  const undo = stickyModifiers({ engine });
  assert.deepEqual(press('Control s s Control Shift s'), ['ctrl+s', 's', 'ctrl+shift+s']);
  assert.deepEqual(press('Control Control s s Control s'), ['ctrl+s', 'ctrl+s', 's']);
  undo();
  assert.deepEqual(press('Control s'), ['s']);
});
