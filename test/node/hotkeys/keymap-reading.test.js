import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HotkeyError, format, sameKeys } from 'keyboard-elements/hotkeys';
import { engineWith } from '../../support/node/engine.js';

function withGo(context, options) {
  const warn = context.mock.method(console, 'warn', () => {});
  const harness = engineWith([], options);
  harness.bind('g', { command: 'go' }, 'go');
  const warnings = () => warn.mock.calls.map((call) => call.arguments[0]);
  return { ...harness, keymap: harness.engine.keymap, keys: () => harness.engine.list()[0].keys, warnings };
}

const ROUTES = {
  load: (keymap, source) => keymap.load(source),
  changes: (keymap, source) => (keymap.changes = source),
};

for (const [route, give] of Object.entries(ROUTES)) {
  test(`${route}: keys that grow past 2,000 characters when spelt out are taken whole`, (context) => {
    const arrows = Array(32).fill('↑+↓+←+→+⌫+⎋+pgup+pgdn+caps').join(' ');
    for (const go of [`${'a,'.repeat(700)}b`, Array(1500).fill('b'), ['b', arrows]]) {
      const { keymap, press } = withGo(context);
      give(keymap, { commands: { go } });
      keymap.set('other', 'z');
      const stored = JSON.stringify(keymap);
      keymap.changes = stored;
      assert.deepEqual(press('b'), ['go']);
      assert.equal(JSON.stringify(keymap), stored);
    }
  });

  test(`${route}: osx, macos, win and other name the platforms' keys`, (context) => {
    for (const mac of ['osx', 'macos', 'macOS']) {
      for (const [platform, expected] of Object.entries({ mac: 'f1', windows: 'f2', linux: 'f3' })) {
        const { keymap, keys, warnings } = withGo(context, { platform });
        give(keymap, { commands: { go: { [mac]: 'F1', win: 'F2', other: 'F3' } } });
        assert.deepEqual([keys(), warnings()], [expected, []]);
        assert.deepEqual(keymap.toJSON().commands.go, { mac: 'f1', windows: 'f2', keys: 'f3' });
      }
    }
  });

  test(`${route}: a synonym that was the author's own field stays one, with a warning`, (context) => {
    const { keymap, keys, warnings } = withGo(context, { platform: 'mac' });
    const go = { mac: 'f1', osx: 'f2', other: { note: 1 } };
    give(keymap, { commands: { go } });
    assert.deepEqual([keys(), keymap.toJSON().commands.go], ['f1', go]);
    assert.match(warnings().join('\n'), /"go", "osx" is ignored: "mac" is there already.\n.*"other" is ignored/);
  });

  test(`${route}: a command whose fields are all unknown is kept, with a warning`, (context) => {
    const { keymap, warnings } = withGo(context);
    const commands = { go: { shortcut: 'x', title: 'Go' }, empty: {}, noted: { label: 'Noted', note: 'Mine' } };
    assert.throws(() => give(keymap, { commands: { ...commands, wrong: 'ctlr+s' } }), HotkeyError);
    assert.deepEqual(warnings(), []);
    give(keymap, { commands });
    assert.deepEqual(keymap.toJSON().commands, commands);
    assert.equal(warnings().length, 1);
    assert.match(warnings()[0], /command "go", none of its fields is known \("shortcut", "title"\)/);
  });
}

test('set takes long keys whole', (context) => {
  const { keymap, press } = withGo(context);
  keymap.set('go', `${'a,'.repeat(700)}b`);
  keymap.set('other', 'z');
  assert.deepEqual(press('b g'), ['go']);
});

test('a chord that is split into an array gets a warning wherever keys are taken', (context) => {
  const { keymap, warnings } = withGo(context);
  keymap.load({ commands: { go: ['mod', 's'] } });
  keymap.set('go', ['mod', 's']);
  format(['mod', 's']);
  sameKeys(['mod', 's'], 'mod+s');
  assert.equal(warnings().filter((warning) => warning.includes('write "mod+s"')).length, 4);
});

test('alternatives that use an alias are not run together', (context) => {
  const { keymap, keys, engine } = withGo(context);
  keymap.set('go', ['a,', '<leader> x']);
  engine.configure({ aliases: { leader: 'space' } });
  assert.equal(keys(), 'a, space x');
});

test('the blocked keys of several keymaps add up, however many they are', (context) => {
  const { keymap } = withGo(context);
  keymap.load({ commands: {}, blocked: `${'a, '.repeat(600)}b` });
  keymap.provide({}, { commands: {}, blocked: `${'c, '.repeat(600)}d` });
  for (const keys of ['b', 'd']) assert.throws(() => keymap.set('go', keys), /has blocked it/);
  keymap.set('go', 'e');
});

test('a change that could not be stored is refused, and the earlier ones stay', (context) => {
  const { keymap, keys } = withGo(context);
  keymap.set('go', 'x');
  const circle = {};
  circle.self = circle;
  assert.throws(() => (keymap.changes = { commands: { go: { keys: 'y', circle } } }), HotkeyError);
  assert.deepEqual([keys(), keymap.changes.commands], ['x', { go: 'x' }]);

  keymap.changes = { commands: Object.fromEntries(Array.from({ length: 10_000 }, (_, id) => [id, null])) };
  assert.throws(() => keymap.set('go', 'y'), /more than 10,000 commands/);
  assert.equal(keys(), 'g');
});
