import assert from 'node:assert/strict';
import { test } from 'node:test';
import { asciiFor } from '#lib/typing/ascii-digits.js';

const fieldOfType = (type) => Object.create({ matches: (selector) => selector.includes(`=${type}]`) });

test("a number field gets every script's digits in ASCII", () => {
  const systems = 'arab arabext beng deva fullwide gujr guru khmr knda laoo mlym mong mymr orya tamldec telu thai tibt';
  for (const numberingSystem of systems.split(' ')) {
    const written = (1234567890).toLocaleString('en', { numberingSystem, useGrouping: false });
    const typed = [...written].map((text) => asciiFor(fieldOfType('number'), { text }));
    assert.equal(typed.join(''), '1234567890', numberingSystem);
  }
});

test('a text field keeps them, and only a number field gets a point for a decimal separator', () => {
  assert.equal(asciiFor(fieldOfType('text'), { text: '۴' }), undefined);
  assert.equal(asciiFor(fieldOfType('email'), { text: '٫' }), undefined);
  assert.equal(asciiFor(fieldOfType('number'), { text: '٫' }), '.');
});
