// Types at a Chinese method as a board does.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadLayout } from '#lib/layouts/load.js';
import { outcomeOf } from '#lib/typing/methods/method.js';
import { keyFor, runKeys } from './methods.js';
import { fc } from './properties.js';

/** A method of its own, which has learnt nothing and has only its first dictionary. */
export async function createMethod(name) {
  const layout = await loadLayout(name);
  const { create } = await import(`#lib/typing/methods/${layout.method}/index.js`);
  const [method] = await create(layout);
  return method;
}

/** The method learns from the keys only if told to, so that tests can share it. */
export function type(method, keys, options) {
  const { text, state } = runKeys(method, keys, options);
  const candidates = method.page(state)?.candidates.map((candidate) => candidate.text) ?? [];
  return { text, state, candidates, pending: method.pending(state) };
}

/** Each case is the committed text, with the pending text after a bar if there is any. */
export function types(method, title, cases) {
  test(title, () => {
    for (const [keys, expected] of Object.entries(cases)) {
      const { text, pending } = type(method, keys);
      assert.equal(pending ? `${text}|${pending}` : text, expected, keys);
    }
  });
}

/** The candidates of all pages. */
export function allCandidates(method, keys) {
  const texts = [];
  let { state } = type(method, keys);
  for (let page = method.page(state); page; page = page.hasNext && method.page(state)) {
    texts.push(...page.candidates.map(({ text }) => text));
    state = method.turnPage(state, 'next');
  }
  return texts;
}

export function keepsTheContract(method, signs) {
  test('any run of keys and taps keeps the contract of a method', () => {
    const step = fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...signs, ...'⌫⏎⎋←→↑↓⌦⇱⇲⇧', 'A', 'é', '😀') },
      { weight: 1, arbitrary: fc.nat(8) },
    );
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      let state = method.initial;
      for (const next of steps) {
        const before = JSON.stringify(method.page(state));
        const outcome = typeof next === 'number' ? method.choose(state, next) : outcomeOf(method, state, keyFor(next));
        assert.equal(JSON.stringify(method.page(state)), before);
        state = outcome.state;
        const pending = method.pending(state);
        const segments = method.segments(state).map(({ text }) => text);
        assert.equal(segments.join(''), pending);
        assert.equal(method.finish(state) === '', pending === '');
        assert.ok(pending || !method.page(state));
      }
    });
    fc.assert(property, { numRuns: 150 });
  });
}
