import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HotkeyError, format, parse, sameKeys } from 'keyboard-elements/hotkeys';
import { fc } from '../../support/node/properties.js';

const key = fc.constantFrom(
  ...'a z 0 ё א ß ı ф _ ? / < > [ ] plus minus comma esc space enter tab del up left f5 KeyW Numpad1 [Backquote] [Enter]'.split(
    ' ',
  ),
);
const modifier = (name) => fc.constantFrom('', '', '', `${name}+`, `left-${name}+`, `right-${name}+`, `${name}?+`);
const withKeys = fc
  .tuple(
    ...['ctrl', 'alt', 'altgr', 'shift', 'meta'].map(modifier),
    fc.uniqueArray(key, { minLength: 1, maxLength: 2 }),
  )
  .map((parts) => parts.slice(0, -1).join('') + parts.at(-1).join('+'));
const chord = fc.oneof({ weight: 6, arbitrary: withKeys }, fc.constantFrom('shift', 'meta', 'ctrl+alt', 'right-shift'));
const joined = (part, joiner) => fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(joiner));
const shortcut = joined(joined(chord, ' '), ', ');

test('what format writes parses back to the same shortcut', () => {
  const options = fc.record({
    platform: fc.constantFrom('mac', 'windows', 'linux'),
    style: fc.constantFrom('display', 'canonical'),
  });
  fc.assert(
    fc.property(shortcut, options, (keys, how) => assert.deepEqual(parse(format(keys, how)), parse(keys))),
    { numRuns: 3000 },
  );
});

test('any string parses to plain data, or gives our error', () => {
  const pieces = fc.constantFrom(...'+ - , ? < > [ ] ⌘ ⇧ ctrl left- mod C- a Key __proto__ \u0301 😀'.split(' '), ' ');
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }));
  const check = (keys) => {
    let parsed;
    try {
      parsed = parse(keys);
    } catch (error) {
      return assert.ok(error instanceof HotkeyError, error);
    }
    assert.deepEqual(JSON.parse(JSON.stringify(parsed)), parsed);
    assert.ok(sameKeys(keys, format(keys, { style: 'canonical' })));
  };
  fc.assert(fc.property(text, check), { numRuns: 30_000 });
});
