import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineWith } from '../../support/node/engine.js';
import { down, up } from '../../support/node/key-objects.js';
import { wait } from '../../support/node/time.js';

test('TanStack/hotkeys 116: the end of a sequence is not also a shortcut', () => {
  assert.deepEqual(engineWith(['c', 'g c']).press('g c c'), ['g c', 'c']);
});

test('mousetrap 86: a prefix waits, in either order', () => {
  for (const bound of [
    ['a', 'a b c'],
    ['a b c', 'a'],
  ]) {
    const { press, feed } = engineWith(bound);
    assert.deepEqual(press('a'), []);
    wait(1500);
    assert.deepEqual(feed(), ['a']);
    assert.deepEqual(press('a b c'), ['a b c']);
    wait(1500);
    assert.deepEqual(feed(), []);
  }
});

test('a wrong key fires the waiting prefix and starts afresh', () => {
  assert.deepEqual(engineWith(['g', 'g c', 'x']).press('g x'), ['g', 'x']);
  assert.deepEqual(engineWith(['g i']).press('g g i'), ['g i']);
});

test('Escape and a blur cancel', () => {
  const { press, feed } = engineWith(['g', 'g i', 'esc']);
  assert.deepEqual(press('g Escape i g'), []);
  feed({ type: 'blur' });
  wait(1500);
  assert.deepEqual(press('i'), []);
});

test('each step has 1,500 ms, or as long as was asked', () => {
  const { press, bind } = engineWith(['g i']);
  bind('g p', { sequenceTimeout: 5000 });
  bind('z z', { sequenceTimeout: Infinity });
  const slowly = (first, pause, second) => (press(first), wait(pause), press(second));
  assert.deepEqual(slowly('g', 1499, 'i'), ['g i']);
  assert.deepEqual(slowly('g', 1501, 'i'), []);
  assert.deepEqual(slowly('g', 4999, 'p'), ['g p']);
  assert.deepEqual(slowly('g', 5001, 'p'), []);
  assert.deepEqual(slowly('z', 2 ** 32, 'z'), ['z z']);
});

test('auto-repeat and a held modifier neither advance nor break a sequence', () => {
  const { press, feed } = engineWith(['g g', 'g shift+i']);
  assert.deepEqual(feed(down('g', 'KeyG'), down('g', 'KeyG', '', { repeat: true }), up('g', 'KeyG')), []);
  assert.deepEqual(press('Shift+I'), ['g shift+i']);
});

test('a modifier is a step only when tapped alone', () => {
  const { press } = engineWith(['shift shift', 'ctrl+alt']);
  assert.deepEqual(press('Shift+A Shift x'), []);
  assert.deepEqual(press('Shift Shift Control+Alt'), ['shift shift', 'ctrl+alt']);
});

test('only a first step with ctrl, alt or meta is prevented', () => {
  const { feed } = engineWith(['g i', 'ctrl+k ctrl+s']);
  const steps = [down('g', 'KeyG'), down('k', 'KeyK', 'Control')];
  feed(...steps);
  assert.deepEqual(
    steps.map((event) => !!event.defaultPrevented),
    [false, true],
  );
});

test('a sequence works by position, and a typed character beats it', () => {
  const russian = () => [down('п', 'KeyG'), down('ш', 'KeyI')];
  assert.deepEqual(engineWith(['g i']).feed(...russian()), ['g i']);
  assert.deepEqual(engineWith(['п ш', 'g i']).feed(...russian()), ['п ш']);
  assert.deepEqual(engineWith(['п', 'g i']).feed(...russian()), ['п']);
});

test('a prefix does not wait for a sequence that can’t fire', () => {
  const { press, bind } = engineWith(['g']);
  bind('g i', { mode: 'off' });
  assert.deepEqual(press('g'), ['g']);
});

test('pending tells what may follow', () => {
  const { engine, press } = engineWith(['g i', 'g p q', 'x y']);
  press('g');
  assert.equal(engine.pending.keys, 'g');
  assert.deepEqual(
    engine.pending.next.map(({ keys }) => keys),
    ['i', 'p q'],
  );
  press('i');
  assert.equal(engine.pending, undefined);
});

test('delay runs every press later, and debounce the last', () => {
  const { press, bind, feed } = engineWith();
  bind('a', { delay: 100 });
  bind('b', { debounce: 100 });
  const gone = bind('c', { delay: 100 });
  assert.deepEqual(press('a a b b c'), []);
  gone.unbind();
  wait(100);
  assert.deepEqual(feed(), ['a', 'a', 'b']);
});
