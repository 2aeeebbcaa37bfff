import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keyCodeOf } from '#lib/typing/key-event.js';
import { RECORDINGS } from '../../support/node/recordings.js';

/** A layout's real keydowns of ASCII characters. The digit row's numbers depend on the key's other levels. */
const keydownsOf = ({ layout, presses }) =>
  presses
    .flatMap(({ events }) => events)
    .filter(([type, key, code]) => type === 'keydown' && /^[!-~]$/.test(key) && !code.startsWith('Digit'))
    .map(([, key, code, keyCode]) => ({ layout, key, code, keyCode }));

const keydownsIn = (name) => RECORDINGS.filter(({ engine }) => engine === name).flatMap(keydownsOf);

test('a key has the keyCode on which real Chromium and WebKit agree', () => {
  const inWebKit = new Set(keydownsIn('webkit').map((keydown) => JSON.stringify(keydown)));
  const agreed = keydownsIn('chromium').filter((keydown) => inWebKit.has(JSON.stringify(keydown)));
  assert.notDeepEqual(agreed, []);
  assert.deepEqual(
    agreed.filter((keydown) => keyCodeOf(keydown) !== keydown.keyCode),
    [],
  );
});

for (const [name, typed, keyCode] of [
  ['punctuation typed with AltGr', { key: '[', code: 'KeyF', altGr: true }, 70],
  ['punctuation on the digit row', { key: '-', code: 'Digit6' }, 54],
  ['the number pad', { key: '/', code: 'NumpadDivide' }, 111],
  ['the key beside the left Shift', { key: '<', code: 'IntlBackslash' }, 226],
]) {
  test(`${name} goes by its position`, () => assert.equal(keyCodeOf(typed), keyCode));
}
