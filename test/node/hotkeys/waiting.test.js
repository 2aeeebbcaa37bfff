// What becomes of presses that a longer sequence has held back.
import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { engineWith } from '../../support/node/engine.js';
import { down, up } from '../../support/node/key-objects.js';
import { fc } from '../../support/node/properties.js';
import { wait } from '../../support/node/time.js';

const letter = (key, more) => down(key, `Key${key.toUpperCase()}`, '', more);
const repeated = (key) => letter(key, { repeat: true });

test('when a longer sequence fails, the presses that waited fire in order', () => {
  const { press } = engineWith(['up', 'left', 'up up down down']);
  assert.deepEqual(press('ArrowUp ArrowUp ArrowLeft'), ['up', 'up', 'left']);
});

test('they fire when it times out, with no second wait', () => {
  const { press, feed, engine } = engineWith(['u', 'u u d d']);
  assert.deepEqual(press('u u'), []);
  wait(1500);
  assert.deepEqual(feed(), ['u', 'u']);
  assert.equal(engine.pending, undefined);
});

test('the longest binding goes first, and a press with none is skipped', () => {
  assert.deepEqual(engineWith(['a', 'b', 'c', 'a b', 'a b c d']).press('a b c x'), ['a b', 'c']);
  assert.deepEqual(engineWith(['b c', 'a b c d']).press('a b c x'), ['b c']);
});

test('the last presses of a failed sequence may begin another', () => {
  assert.deepEqual(engineWith(['u', 'u u d d']).press('u u u d d'), ['u', 'u u d d']);
  assert.deepEqual(engineWith(['a b c', 'b x']).press('a b x'), ['b x']);
});

test('each sequence keeps its own timeout when presses are read again', () => {
  const { press, bind, feed } = engineWith(['b', 'a b c d']);
  bind('b c', { sequenceTimeout: 100 });
  bind('b z', { sequenceTimeout: 2000 });
  press('a b');
  wait(200);
  assert.deepEqual(press('c x'), ['b']);

  press('a b');
  wait(1500);
  wait(499);
  assert.deepEqual(feed(), []);
  wait(1);
  assert.deepEqual(feed(), ['b']);
});

test('a key that the page has prevented fails the sequence too, unless it is Escape', () => {
  const { press, feed } = engineWith(['u', 'u u d']);
  press('u u');
  assert.deepEqual(feed(letter('x', { defaultPrevented: true })), ['u', 'u']);
  press('u u');
  assert.deepEqual(feed(down('Escape', 'Escape', '', { defaultPrevented: true })), []);
  assert.deepEqual(press('x'), []);
});

test('a binding that has been ruled out while it waited does not fire', () => {
  const { press, bind, engine } = engineWith(['g i']);
  bind('g', { mode: 'list' });
  const leave = engine.modes.push('list');
  press('g');
  leave();
  assert.deepEqual(press('x'), []);
});

test('a stand-in by position does not wait behind a sequence of the typed character', () => {
  const { feed } = engineWith(['g', 'п ш']);
  const first = down('п', 'KeyG');
  assert.deepEqual(feed(first, letter('x')), []);
  assert.equal(first.defaultPrevented, undefined);
});

test('a handler that feeds its own key again does not hang the engine', () => {
  const { engine, press, fired } = engineWith(['g i']);
  engine.bind('g', () => {
    fired.push('g');
    engine.feed(letter('g'));
  });
  assert.deepEqual(press('g x'), ['g']);
});

test('holding the last key of a sequence repeats the sequence, not that key', () => {
  const { press, bind, feed } = engineWith();
  bind('g j', { repeat: true });
  bind('j', { repeat: true });
  press('g');
  assert.deepEqual(feed(letter('j'), repeated('j')), ['g j', 'g j']);
});

test('an immediate binding fires at each press, once, and the sequence goes on', () => {
  const { press, bind, feed } = engineWith(['d', 'u u d d']);
  bind('u', { immediate: true });
  for (let count = 0; count < 3; count++) assert.deepEqual(press('u'), ['u']);
  assert.deepEqual(press('d d'), ['u u d d']);
  assert.deepEqual(press('u u d'), ['u', 'u']);
  wait(1500);
  assert.deepEqual(feed(), ['d']);
});

test('an immediate sequence uses up its presses', () => {
  const { press, bind } = engineWith(['a', 'b', 'a b c']);
  bind('a b', { immediate: true });
  assert.deepEqual(press('a b'), ['a b']);
  assert.deepEqual(press('x'), []);
});

test('an immediate binding repeats when held, at any step, unless it says not to', () => {
  const { bind, feed } = engineWith(['u u d d', 'g i']);
  bind('u', { immediate: true });
  bind('g', { immediate: true, repeat: false });
  const hold = (key) => feed(letter(key), repeated(key), repeated(key), up(key, `Key${key.toUpperCase()}`));
  assert.deepEqual(hold('u'), ['u', 'u', 'u']);
  assert.deepEqual(hold('u'), ['u', 'u', 'u']);
  assert.deepEqual(hold('g'), ['g']);
});

test('an immediate binding that passes leaves the press to one that waits', () => {
  const { engine, press } = engineWith(['g', 'g i']);
  const passing = mock.fn((_, match) => match.pass());
  engine.bind('g', passing, { immediate: true });
  assert.deepEqual(press('g'), []);
  assert.deepEqual(press('x'), ['g']);
  assert.equal(passing.mock.callCount(), 1);
});

test('where every key has a binding, what fires spells out exactly what was pressed', () => {
  const run = (minLength, maxLength) =>
    fc.array(fc.constantFrom('a', 'b', 'c'), { minLength, maxLength }).map((keys) => keys.join(' '));
  const check = (sequences, presses) => {
    const { press, feed } = engineWith(['a', 'b', 'c', ...sequences]);
    const fired = press(presses);
    wait(1500);
    assert.equal([...fired, ...feed()].join(' '), presses);
  };
  fc.assert(fc.property(fc.array(run(2, 5)), run(1, 20), check), { numRuns: 500 });
});
