import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { composeDead, outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { loadMethods, methodsOf } from '#lib/typing/methods/table.js';
import { planNext } from '#lib/typing/plan.js';
import { typeWith } from '../../support/node/methods.js';
import { fc } from '../../support/node/properties.js';

// Every later release must open this file as it is: add another for a new version.
const version2 = JSON.parse(readFileSync(new URL('fixtures/layout-v2.json', import.meta.url), 'utf8'));
const rows = [['KeyA', 'KeyI', { code: 'Quote', main: '´', shifted: '§' }]];

async function typistFor(source) {
  const layout = await loadLayout(source);
  await loadMethods(layout);
  return (keys) => typeWith(methodsOf(layout)[0], keys).join('');
}

test('a version 2 file has its dead keys', async () => {
  const layout = await loadLayout(version2);
  assert.deepEqual(outputOf(layout, 'Quote', { shift: true }), { text: '^', dead: true });
  const made = ['´ e', '´ E', '^´ a', '/ g', '/ G', '/ E', '/ a'].map((pair) =>
    composeDead(layout, ...pair.split(' ')),
  );
  assert.deepEqual(made, ['é', 'É', 'ấ', 'ǥ', 'Ǥ', '€', undefined]);
  assert.deepEqual(
    planNext(layout, 'é').presses.map(({ code }) => code),
    ['Quote', 'KeyE'],
  );
});

test('a version 2 file has its rules', async () => {
  const type = await typistFor(version2);
  assert.equal(type('cxu Cxu CXU cxx'), 'ĉu Ĉu ĈU cx');
  assert.equal(type('esse ess au gu xax'), 'eſſe eß aŭ gu ksax');
});

test('rules may be an object, with capitals and any script for keys', async () => {
  const type = await typistFor({
    version: '2',
    rows,
    rules: { a: 'α', A: '∀', '->': '→', жж: 'җ', '😀😀': '😂', 1: 2 },
  });
  assert.equal(type('aA -> - Жж 😀😀 1'), 'α∀ → - Җ 😂 2');
});

test('version 1 still ignores both fields, and says so', async (context) => {
  const warn = context.mock.method(console, 'warn', () => {});
  assert.deepEqual(await loadLayout({ rows, rules: 'mine', deadKeys: { '´': true } }), await loadLayout({ rows }));
  assert.match(warn.mock.calls[0].arguments[0], /"version": 2/);
  assert.equal(warn.mock.callCount(), 1);
});

test('in Turkish the capital of i is İ, and that of ı is I', async () => {
  const keys = [
    'KeyI',
    { code: 'KeyA', main: 'i' },
    { code: 'KeyB', main: 'ı' },
    { code: 'KeyC', label: 'I' },
    { code: 'KeyD', label: 'İ' },
  ];
  const typedWith = async (lang, level) => {
    const layout = await loadLayout({ lang, rows: [keys] });
    return layout.rows[0].map(({ code }) => outputOf(layout, code, level).text).join('');
  };
  assert.equal(await typedWith('tr', {}), 'iiııi');
  assert.equal(await typedWith('tr', { shift: true }), 'İİIIİ');
  assert.equal(await typedWith('az-Latn', { capsLock: true }), 'İİIIİ');
  assert.equal(await typedWith('tr', { shift: true, capsLock: true }), 'iiııi');
  assert.match(await typedWith('de', { shift: true }), /^IIII/);
});

const rule = { keys: 'a', text: 'b' };
for (const [fields, message] of [
  [{ version: 3, rows: undefined }, 'this release reads versions 1 and 2, not 3'],
  [{ deadkeys: {} }, 'unknown field "deadkeys". Did you mean "deadKeys"?'],
  [{ deadKeys: ['´'] }, '"deadKeys" must be an object'],
  [{ deadKeys: { '^': true } }, 'dead key "^": no key in "rows" types this accent'],
  [{ deadKeys: { '§': true } }, 'dead key "§": Unicode has no accent for it'],
  [{ deadKeys: { '´§': {} } }, 'dead key "´§": a chain of accents needs "´"'],
  [{ deadKeys: { '´': 'á' } }, 'dead key "´": it must be true, or an object'],
  [{ deadKeys: { '´': { a: [] } } }, 'dead key "´": "a" must be text, not a list'],
  [{ deadKeys: { '´': { a: '' } } }, 'dead key "´": an entry needs a letter and a text'],
  [{ rules: 'a' }, '"rules" must be a list of rules'],
  [{ rules: Array(2001).fill(rule) }, '2001 rules; the most is 2000'],
  [{ rules: [rule, ['a', 'b']] }, 'rule 2: a rule must be an object'],
  [{ rules: [{ text: 'b' }] }, 'rule 1: "keys" is missing'],
  [{ rules: [{ keys: 'a' }] }, 'rule 1 ("a"): "text" is missing'],
  [{ rules: { a: '' } }, 'rule 1 ("a"): "text" can be empty only "after"'],
  [{ rules: { 'a b': 'c' } }, 'rule 1 ("a b"): "keys" cannot have a space'],
  [{ rules: [{ ...rule, finl: 'c' }] }, 'rule 1 ("a"): unknown field "finl". Did you mean "final"?'],
  [{ rules: [{ ...rule, after: [] }] }, 'rule 1 ("a"): "after" is empty'],
  [{ rules: [{ ...rule, after: ['sh'] }] }, 'rule 1 ("a"): "after" names "sh"'],
  [{ rules: [rule, rule] }, 'rule 2 ("a"): these keys are already used by rule 1'],
]) {
  test(`a wrong version 2 layout is refused: ${message}`, async () => {
    const error = await loadLayout({ version: 2, rows, ...fields }).catch((error) => error);
    assert.ok(error.message?.includes(message), error.message);
  });
}

test('any rules are either refused with their place, or type and spell without an error', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'abAİß-😀\u0301'), maxLength: 3 });
  const field = fc.oneof({ arbitrary: text, weight: 30 }, { arbitrary: fc.anything(), weight: 1 });
  const anyRule = fc.record(
    { keys: field, text: field, final: field, after: field },
    { requiredKeys: ['keys', 'text'] },
  );
  let accepted = 0;

  const property = fc.asyncProperty(
    fc.array(anyRule, { minLength: 1, maxLength: 3 }),
    text,
    text,
    async (rules, first, second) => {
      const layout = await loadLayout({ version: 2, rows, rules }).catch((error) => {
        assert.match(error.message, /^Could not read the layout: rule \d/);
      });
      if (!layout) return;
      accepted++;
      await loadMethods(layout);
      const [method] = methodsOf(layout);
      const spelling = method.spell(typeWith(method, first + second).join(''));
      if (spelling) assert.equal(typeWith(method, spelling.keys).join(''), spelling.text);
    },
  );
  await fc.assert(property, { numRuns: 3000 });
  assert.ok(accepted > 300, `only ${accepted} were accepted`);
});
