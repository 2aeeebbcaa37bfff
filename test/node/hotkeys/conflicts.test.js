import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mayCompete } from '#lib/features/conflicts/conflicts.js';
import { overlaps } from '#lib/keys/overlap.js';
import { engineWith } from '../../support/node/engine.js';
import { fc } from '../../support/node/properties.js';

/** Each conflict as its type and the places of its bindings in the list. */
function conflictsOf(bindings, platform = 'linux') {
  const { engine, bind } = engineWith([], { platform });
  const bound = bindings.map(([keys, options]) => bind(keys, options));
  const placeOf = ({ binding }) => bound.indexOf(binding);
  return engine.conflicts().map(({ type, shortcuts }) => [type, ...shortcuts.map(placeOf)]);
}

test('a reserved chord is found in any spelling', () => {
  const reserved = {
    linux: ['ctrl+KeyT', 'left-ctrl+w', 'ctrl+shift?+n', 'Control-[Tab]', 'g mod+w', 'ctrl+t+x', 'alt+[F4]'],
    mac: ['meta+shift+]', 'meta+{', 'mod+shift+[BracketLeft]', 'meta+shift+Digit3', 'meta+$', 'right-cmd+q'],
  };
  for (const [platform, spellings] of Object.entries(reserved)) {
    for (const keys of spellings) assert.deepEqual(conflictsOf([[keys]], platform), [['reserved', 0]], keys);
  }
  for (const keys of ['t', 'ctrl+alt+w', 'meta+]', 'meta+3', 'meta+shift+Numpad3', 'ctrl+KeyT', 'meta']) {
    assert.deepEqual(conflictsOf([[keys]], 'mac'), [], keys);
  }
});

test('bindings that compete through another are one conflict, and those that never meet are two', () => {
  const [one, two] = [
    ['x', { mode: 'one' }],
    ['x', { mode: 'two' }],
  ];
  assert.deepEqual(conflictsOf([one, two, ['x']]), [['duplicate', 0, 1, 2]]);
  assert.deepEqual(conflictsOf([one, two, one, two]), [
    ['duplicate', 0, 2],
    ['duplicate', 1, 3],
  ]);
  assert.deepEqual(conflictsOf([['g i'], ['g'], ['g']]), [
    ['duplicate', 1, 2],
    ['prefix', 0, 1, 2],
  ]);
});

test('the report grows no faster than the bindings', () => {
  const bindings = Array.from({ length: 3000 }, (_, index) => [index % 2 ? 'g i' : 'g', { command: `c${index >> 1}` }]);
  const sizes = conflictsOf(bindings).map(([type, ...places]) => `${type} ${places.length}`);
  assert.deepEqual(sizes, ['duplicate 1500', 'prefix 3000', 'duplicate 1500']);
});

test('the conflicts hold every pair that competes, and no binding that has no rival', () => {
  const chord = fc.constantFrom('a', 'KeyA', 'alt+a', 'left-alt+a', 'right-alt+a', 'alt?+a', '?', 'shift+/');
  const keys = fc.array(
    fc.array(chord, { minLength: 1, maxLength: 3 }).map((steps) => steps.join(' ')),
    { minLength: 1, maxLength: 2 },
  );
  const options = fc.record(
    {
      mode: fc.constantFrom('one', 'all', 'one all'),
      command: fc.constantFrom('save', 'open'),
      element: fc.constantFrom({ nodeType: 1, getAttribute: () => 'a' }, { nodeType: 1, getAttribute: () => 'b' }),
      on: fc.constantFrom('keydown', 'keyup'),
    },
    { requiredKeys: [] },
  );
  const clash = (type, a, b) =>
    mayCompete(a, b) &&
    a.live.some((one) =>
      b.live.some((other) => overlaps(one, other, 'linux') && (one.length === other.length) === (type === 'duplicate')),
    );
  function check(bindings) {
    const { engine, bind } = engineWith();
    const bound = bindings.map((binding) => bind(...binding));
    for (const type of ['duplicate', 'prefix']) {
      const found = engine.conflicts().filter((conflict) => conflict.type === type);
      const groups = found.map(({ shortcuts }) => shortcuts.map(({ binding }) => binding));
      for (const group of groups) assert.ok(group.every((a) => group.some((b) => clash(type, a, b))));
      const pairs = bound.flatMap((a) => bound.filter((b) => clash(type, a, b)).map((b) => [a, b]));
      for (const [a, b] of pairs) assert.ok(groups.some((group) => group.includes(a) && group.includes(b)));
    }
  }
  fc.assert(fc.property(fc.array(fc.tuple(keys, options), { maxLength: 8 }), check), { numRuns: 300 });
});
