import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineWith } from '../../support/node/engine.js';

test('a mode has the bindings of all its parents, and the first parent goes first', () => {
  for (const parent of [['one', 'two'], 'one two', 'one, two']) {
    const { engine, bind, press } = engineWith();
    bind('a, c', { mode: 'one' }, 'one');
    bind('b, c', { mode: 'two' }, 'two');
    engine.modes.define('both', { parent });
    engine.modes.push('both');
    assert.deepEqual(press('a b c'), ['one', 'two', 'one']);
  }
});

test('parents go before grandparents, and a circle ends', () => {
  const { modes } = engineWith().engine;
  modes.define('one', { parent: 'base' });
  modes.define('two', { parent: ['base', 'extra'] });
  modes.define('base', { parent: 'both' });
  modes.push('earlier');
  const leave = modes.push('both', { parent: ['one', 'two'], exclusive: true });
  assert.deepEqual(modes.active, ['both', 'one', 'two', 'base', 'extra']);
  leave();
  assert.deepEqual(modes.active, ['earlier']);
});
