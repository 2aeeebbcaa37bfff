import assert from 'node:assert/strict';
import { test } from 'node:test';
import { asksForCapital } from '#lib/typing/capitals.js';

const CASES = {
  sentences: {
    before: ['', '  ', 'One. ', 'What?  ', 'Да! ', 'one\n', 'He said "no." ', 'Hola. ¿', 'Oui. « ', '('],
    notBefore: ['One', 'One ', 'One.', '3.5', 'One, ', 'fruit, e.g. ', 'it’', "l'", 'one ('],
  },
  words: { before: ['', 'An ', 'An\n', 'An ('], notBefore: ['A', "O'", 'An L'] },
  characters: { before: ['', 'AB'], notBefore: [] },
  none: { before: [], notBefore: ['', 'One. '] },
};

for (const [mode, { before, notBefore }] of Object.entries(CASES)) {
  test(`autocapitalize="${mode}" asks for a capital in its own places`, () => {
    assert.deepEqual(
      [...before, ...notBefore].filter((text) => asksForCapital(mode, text)),
      before,
    );
  });
}
