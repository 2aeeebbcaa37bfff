import assert from 'node:assert/strict';
import { test } from 'node:test';
import { learnAllNames } from '#lib/keys/all-names.js';
import { readPlain } from '#lib/keys/plain-shortcut.js';
import { readAny } from '#lib/keys/shortcut-reader.js';

test('the usual shortcuts are read without the whole grammar', () => {
  const usual = ['mod+shift+s', 'g i', '/, ?', 'Control+k,Meta+k', 'mod+,', 'ctrl++', '-', 'shift', 'Escape', 'F2'];
  for (const text of usual) assert.ok(readPlain(text), text);
});

test('whatever is read as plain, the whole grammar reads the same', () => {
  learnAllNames();
  const pieces = ['ctrl', 'Alt', 'k', 'up', '+', '-', ',', ' ', '?', '<', '>'];
  let texts = [''];
  for (let length = 1; length <= 5; length++) {
    texts = texts.flatMap((text) => pieces.map((piece) => text + piece));
    for (const text of texts) {
      const plain = readPlain(text);
      if (plain) assert.equal(JSON.stringify(plain), JSON.stringify(readAny(text)), text);
    }
  }
});
