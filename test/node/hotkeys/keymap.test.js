import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { HotkeyError } from 'keyboard-elements/hotkeys';
import { engineWith } from '../../support/node/engine.js';
import { fc } from '../../support/node/properties.js';

const keymapOf = (commands, more) => ({ version: 1, commands, ...more });

function withSave(options) {
  const harness = engineWith([], options);
  harness.bind('mod+s', { command: 'save' }, 'save');
  return { ...harness, keymap: harness.engine.keymap, keys: () => harness.engine.list()[0].keys };
}

test('a visitor’s change lies over the keymap, which lies over the declared keys', () => {
  const { keymap, keys, press } = withSave();
  keymap.load(keymapOf({ save: { keys: 'f2', label: 'Save' } }));
  assert.deepEqual(press('Control+s F2'), ['save']);
  keymap.set('save', ['Alt+S', 'g s']);
  assert.deepEqual(press('F2 Alt+s g s'), ['save', 'save']);
  assert.deepEqual(keymap.changes, keymapOf({ save: 'alt+s, g s' }));
  assert.deepEqual(keymap.toJSON(), keymapOf({ save: { keys: 'alt+s, g s', label: 'Save' } }));
  keymap.set('save', null);
  assert.equal(keys(), '');
  keymap.reset();
  assert.equal(keys(), 'f2');
});

test('a command has keys for each platform, and modes', () => {
  const save = { keys: 'f2', mac: 'f3', windows: null, mode: ['edit', 'view'] };
  const found = ['linux', 'mac', 'windows'].map((platform) => {
    const { engine, keymap, keys } = withSave({ platform });
    keymap.load(keymapOf({ save }));
    assert.deepEqual(engine.list()[0].modes, ['edit', 'view']);
    return keys();
  });
  assert.deepEqual(found, ['f2', 'f3', '']);
});

test('a moved binding still reports the alternative that was declared', () => {
  const { engine, fired, press } = engineWith();
  engine.bind('a, b', (_, match) => fired.push(match.keys), { command: 'go' });
  engine.keymap.set('go', 'x, a');
  assert.deepEqual(press('a x'), ['a', 'b']);
});

test('locked commands and blocked keys are refused', () => {
  const { keymap, keys } = withSave();
  keymap.load(keymapOf({ save: { locked: true } }, { blocked: 'mod+p' }));
  assert.throws(() => keymap.set('save', 'f2'), /"save" is locked/);
  assert.throws(() => keymap.set('open', 'ctrl+p x'), /the page has blocked it/);
  keymap.changes = keymapOf({ save: 'f2' });
  assert.equal(keys(), 'mod+s');
});

test('version 1 opens whole', () => {
  const file = readFileSync(new URL('../../fixtures/keymap-v1.json', import.meta.url));
  const { keymap, bind, press } = withSave();
  bind('g i');
  bind('x');
  keymap.changes = file;
  assert.deepEqual(keymap.changes, JSON.parse(file));
  assert.deepEqual(press('Control+Shift+K Alt+i x'), ['save', 'g i']);
});

test('a file reads the same however an editor has saved it', () => {
  const clean = keymapOf({ save: { keys: 'ctrl+ё', label: 'Сохранить' } });
  const text = JSON.stringify(clean, null, 2)
    .replaceAll('\n', '\r\n')
    .replace('ctrl+ё', 'CTRL + Ё')
    .replace('"keys"', '"Keys"');
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  const marked = `\ufeff${text}`;
  for (const file of [
    marked,
    Buffer.from(marked),
    utf16(marked),
    utf16(marked).swap16(),
    utf16(text),
    new Uint8Array(utf16(text).swap16()).buffer,
  ]) {
    const { keymap } = withSave();
    keymap.load(file);
    assert.deepEqual(keymap.toJSON(), clean);
  }
});

const WRONG = [
  ['{\n"version": 1,\n"commands": {"a": "x",,}\n}', /line 3: unexpected ,/],
  ['{"commands": {\n"a": "x",\n"a": "y"}}', /line 3: "a" is there twice/],
  ['', /line 1: the text ends too early/],
  ['['.repeat(100_000), /nested more than 16 deep/],
  [Buffer.from([0x7b, 0x22, 0xe9, 0x22]), /Save it as UTF-8/],
  [' '.repeat(1_000_001), /larger than 1 MB/],
  [keymapOf({ open: 'o', save: 'ctlr+s' }), /command "save".*Did you mean "ctrl"/],
  [keymapOf({ save: { kyes: 'a' } }), /command "save": Unknown field "kyes". Did you mean "keys"/],
  [keymapOf({ save: { label: 5 } }), /command "save": "label": It must be a string/],
  [keymapOf({ save: 5 }), /command "save"/],
  [keymapOf([]), /"commands": It must be an object/],
  [{ version: 2, commands: { save: { keys: { new: 'form' } } } }, /version is 2/],
  [{ version: 1 }, /no "commands"/],
  [null, /must be an object/],
  [keymapOf(Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [i, 'a']))), /more than 10,000 commands/],
];

test('a wrong keymap is refused whole, with the place and cause, and the old one stays', () => {
  const { keymap, keys } = withSave();
  keymap.load(keymapOf({ save: 'f2' }));
  for (const [source, message] of WRONG) {
    assert.throws(() => keymap.load(source), message);
    assert.equal(keys(), 'f2');
  }
});

test('a command may have any name', () => {
  const { keymap, bind, press } = withSave();
  bind('a', { command: '__proto__' });
  bind('b', { command: 'constructor' });
  keymap.load('{"commands": {"__proto__": "x"}}');
  assert.deepEqual(press('x b'), ['a', 'b']);
  assert.equal(JSON.stringify(keymap), '{"version":1,"commands":{"__proto__":"x"}}');
});

test('any JSON or damaged text is read back the same, or gives our error', () => {
  const clean = JSON.stringify(
    keymapOf({ save: { keys: 'mod+s', mac: null, mode: ['a'], locked: false }, go: ['g i'] }),
  );
  const damaged = fc
    .tuple(fc.nat(clean.length), fc.nat(3), fc.string({ maxLength: 3 }))
    .map(([at, cut, text]) => clean.slice(0, at) + text + clean.slice(at + cut));
  const odd = fc.dictionary(
    fc.string(),
    fc.oneof(fc.jsonValue(), fc.dictionary(fc.constantFrom('keys', 'mode', 'label'), fc.jsonValue())),
  );
  const check = (source) => {
    const { keymap } = withSave();
    try {
      keymap.load(source);
    } catch (error) {
      return assert.ok(error instanceof HotkeyError, error);
    }
    const written = JSON.stringify(keymap);
    keymap.load(written);
    assert.equal(JSON.stringify(keymap), written);
  };
  fc.assert(fc.property(fc.oneof(damaged, fc.json(), fc.uint8Array(), odd.map(keymapOf)), check), { numRuns: 5000 });
});

test('fields of the author’s own are kept', () => {
  const { keymap } = withSave();
  const own = keymapOf({ save: { keys: 'f2', note: 'Mine', code: 7 } }, { $schema: 'keymap.schema.json' });
  keymap.load(own);
  assert.deepEqual(keymap.toJSON(), own);
});
