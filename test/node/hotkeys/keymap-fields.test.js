// Which unknown fields are refused is part of version 1 of the format.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createHotkeys } from 'keyboard-elements/hotkeys';

function loaded(source) {
  const { keymap } = createHotkeys({ platform: 'linux' });
  keymap.load(JSON.stringify(source));
  return keymap.toJSON();
}

const withCommandField = (name) => loaded({ commands: { go: { keys: 'g', [name]: 'own' } } }).commands.go;
const withTopField = (name) => loaded({ commands: {}, [name]: 'own' });

test("a field that is two edits from a known one, or has another initial, is the author's own", () => {
  const inCommand = 'k m keymap keyset model2 modal mask macro lock link labelled table groupId when code __proto__';
  for (const name of [...inCommand.split(' '), '', 'k'.repeat(100_000)]) {
    assert.ok(Object.hasOwn(withCommandField(name), name), name);
  }
  for (const name of ['$schema', 'comments', 'commandIds', 'block', 'versioned', 'single', 'locked']) {
    assert.equal(withTopField(name)[name], 'own', name);
  }
});

test('one that has the same initial and is one edit away is refused, with the name that was meant', () => {
  const inCommand = { key: 'keys', KYES: 'keys', lable: 'label', modes: 'mode', max: 'mac', window: 'windows' };
  for (const [name, meant] of Object.entries(inCommand)) {
    assert.throws(() => withCommandField(name), { message: new RegExp(`"${name}". Did you mean "${meant}"`) });
  }
  for (const [name, meant] of Object.entries({ command: 'commands', single_keys: 'singleKeys' })) {
    assert.throws(() => withTopField(name), { message: new RegExp(`"${name}". Did you mean "${meant}"`) });
  }
});
