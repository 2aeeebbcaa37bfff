import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Edits } from '#lib/features/commands/edit.js';
import { parse } from '#lib/keys/parse.js';
import { spell } from '#lib/keys/spell.js';
import { engineWith } from '../../support/node/engine.js';

/** A command is its keys, or `[keys, options]`. */
function editsOf(commands, platform = 'linux') {
  const { engine, bind } = engineWith([], { platform });
  for (const [command, declared] of Object.entries(commands)) {
    const [keys, options] = [declared].flat();
    bind(keys, { command, ...options });
  }
  return new Edits(engine.engine);
}

const fileOf = (keymap) => new TextEncoder().encode(JSON.stringify(keymap)).buffer;
const inShort = (remarks) => remarks.map(({ kind, command, steps }) => [kind, command, steps && spell([steps])]);

function move(edits, command, from, to, resolution = 'keep') {
  const edit = edits.planPut({ command, steps: parse(from)[0] }, parse(to)[0]);
  return inShort(edits.apply(edit, resolution));
}

test('a file that swaps two commands, or shares keys between modes, has no clash', () => {
  const edits = editsOf({ a: 'a', b: 'b', draw: ['d', { mode: 'draw' }], text: ['t', { mode: 'text' }] });
  assert.deepEqual(edits.planImport(fileOf({ commands: { a: 'b', b: 'a', draw: 'x', text: 'x' } })).rivals, []);
});

test('a file may repeat the keys that a locked command has', () => {
  const edits = editsOf({ quit: ['mod+q', { locked: true }] });
  assert.deepEqual(edits.planImport(fileOf({ commands: { quit: 'ctrl+q' } })).locked, []);
});

test('only a file’s keys for this platform count, and those for others are kept', () => {
  const edits = editsOf({ a: 'a', b: 'b' });
  edits.keymap.set('a', 'x');
  const plan = edits.planImport(fileOf({ commands: { a: { mac: 'b' }, b: { keys: 'x', linux: 'y' } } }));
  assert.deepEqual(plan.rivals, []);
  edits.apply(plan, 'keep');
  assert.deepEqual(edits.keymap.changes.commands, { a: { keys: 'x', mac: 'b' }, b: { keys: 'x', linux: 'y' } });
});

test('a file that names the switch for single keys sets it', () => {
  const edits = editsOf({ a: 'a' });
  edits.keymap.singleKeys = false;
  edits.apply(edits.planImport(fileOf({ singleKeys: true, commands: { a: 'x' } })), 'keep');
  assert.equal(edits.keymap.singleKeys, true);
});

test('of two commands that a file gives the same keys, Replace leaves them to the later', () => {
  const edits = editsOf({ a: 'a', b: 'b' });
  edits.apply(edits.planImport(fileOf({ commands: { a: 'x, y', b: 'x' } })), 'replace');
  assert.deepEqual(edits.keymap.changes.commands, { a: 'y', b: 'x' });
});

test('the rest of a file is checked against the keys that what is left out keeps', () => {
  const edits = editsOf({ a: 'a', b: 'b', c: 'c' });
  const rest = edits.planRest(edits.planImport(fileOf({ commands: { a: 'c', b: 'a' } })));
  assert.deepEqual(
    rest.rivals.map(({ command }) => command),
    ['a'],
  );
});

const IN_A_FIELD = [
  ['mod+s', 'w', false],
  ['mod+s', 'shift+w', false],
  ['mod+s', 'ctrl+z', false],
  ['mod+s', 'ctrl+home', false],
  ['mod+s', 'f2 w', false],
  ['escape', 'space', false],
  ['mod+s', 'ctrl+e', true],
  ['mod+s', 'f2', true],
  ['mod+s', 'ctrl+k w', true],
];
for (const [from, to, works] of IN_A_FIELD) {
  test(`${to} in place of ${from} ${works ? 'works' : 'is said not to work'} in a field`, () => {
    assert.deepEqual(move(editsOf({ save: from }), 'save', from, to), works ? [] : [['notInFields', 'save', to]]);
  });
}

test('a Mac’s fields keep other chords', () => {
  const edits = editsOf({ save: 'mod+s' }, 'mac');
  assert.deepEqual(move(edits, 'save', 'mod+s', 'ctrl+e'), [['notInFields', 'save', 'ctrl+e']]);
});

test('nothing is said of fields for a command that never worked in them, or that takes their keys', () => {
  assert.deepEqual(move(editsOf({ star: 's' }), 'star', 's', 'w'), []);
  assert.deepEqual(move(editsOf({ save: ['mod+s', { inFields: true }] }), 'save', 'mod+s', 'w'), []);
});

test('the keys that a rival gets in a swap are judged too', () => {
  const edits = editsOf({ star: 's', save: 'mod+s' });
  assert.deepEqual(move(edits, 'star', 's', 'ctrl+s', 'swap'), [['notInFields', 'save', 's']]);
});
