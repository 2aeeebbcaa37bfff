import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrange } from '#lib/layouts/geometry.js';
import { outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { variantsOf } from '#lib/layouts/variants.js';
import { LEVELS, layouts } from './every-layout.js';
import { assertNoOverlap } from './overlap.js';

/** Every page that the page keys lead to. */
function pagesOf(layout) {
  const numbers = new Set([0]);
  const pages = [];
  for (const page of numbers) {
    pages.push(arrange(layout, { size: 'phone', page }));
    for (const cap of pages.at(-1).caps) numbers.add(cap.page ?? 0);
  }
  return pages;
}

const phones = layouts.map((layout) => [layout, pagesOf(layout)]);

test('every page of every layout fits twelve units, and is the size of the first', () => {
  for (const [{ id }, pages] of phones) {
    for (const page of pages) {
      assertNoOverlap(page, id);
      assert.ok(page.width <= 12 && page.caps.every(({ width }) => width >= 1), id);
      assert.deepEqual([page.width, page.height], [pages[0].width, pages[0].height], id);
    }
  }
});

test('whatever a layout types can be reached without a long press', () => {
  for (const [layout, pages] of phones) {
    const textsOf = (code, levels) =>
      levels
        .map((level) => outputOf(layout, code, level))
        .filter((one) => one && !one.dead)
        .map(({ text }) => text);
    const reached = new Set(
      pages.flatMap(({ caps }) => caps).flatMap(({ code, text }) => text ?? textsOf(code, LEVELS.slice(0, 2))),
    );
    const wanted = [...'0123456789@', ...Object.keys(layout.keys).flatMap((code) => textsOf(code, LEVELS))];
    assert.deepEqual(
      wanted.filter((text) => !reached.has(text)),
      [],
      layout.id,
    );
  }
});

test('letters keep their rows, and the symbols page starts with digits', async () => {
  const rowOf = async (id, page, row) => {
    const layout = await loadLayout(id);
    const caps = arrange(layout, { size: 'phone', page }).caps.filter(({ y }) => y === row);
    return caps.map(({ code, text, label }) => text ?? label ?? outputOf(layout, code).text).join('');
  };
  assert.equal(await rowOf('en', 0, 2), '⇧zxcvbnm⌫');
  assert.equal(await rowOf('ru', 0, 1), 'фывапролджэё');
  assert.equal(await rowOf('th', 1, 0), '1234567890');
  assert.equal(await rowOf('fa', 1, 0), '۱۲۳۴۵۶۷۸۹۰');
});

test("a long press offers the language's own letter first", async () => {
  for (const [id, text, first] of [
    ['en', 'e', 'é'],
    ['en', 'E', 'É'],
    ['ru', 'е', 'ё'],
    ['ru', 'Ь', 'Ъ'],
    ['de', 's', 'ß'],
    ['pl', 'a', 'ą'],
    ['ar', 'ا', 'أ'],
    ['el', 'α', 'ά'],
    ['ro', 't', 'ț'],
    ['en', 'q', undefined],
    ['en', ' ', undefined],
  ]) {
    assert.equal(variantsOf(await loadLayout(id), text)[0], first, `${id} ${text}`);
  }
});
