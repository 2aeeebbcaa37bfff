import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { ownTextOf } from '#lib/layouts/rows.js';
import { variantsOf } from '#lib/layouts/variants.js';
import { LEVELS, layouts, arrangeAny } from '../../support/node/every-layout.js';
import { assertNoOverlap } from '../../support/node/overlap.js';
import { pagesOf } from '../../support/node/reach.js';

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
      pages
        .flatMap(({ caps }) => caps)
        .flatMap((cap) => LEVELS.slice(0, 2).flatMap((level) => ownTextOf(cap, level) ?? textsOf(cap.code, [level]))),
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
    const caps = arrangeAny(layout, { size: 'phone', page }).caps.filter(({ y }) => y === row);
    return caps.map(({ code, text, label }) => text ?? label ?? outputOf(layout, code).text).join('');
  };
  assert.equal(await rowOf('en', 0, 2), '⇧zxcvbnm⌫');
  assert.equal(await rowOf('ru', 0, 1), 'фывапролджэё');
  assert.equal(await rowOf('th', 1, 0), '1234567890');
  assert.equal(await rowOf('fa', 1, 0), '۱۲۳۴۵۶۷۸۹۰');
});

/** A page's rows, as their caps read at a level. */
async function rowsOf(id, { page = 0, shift = false } = {}) {
  const layout = await loadLayout(id);
  const rows = [];
  for (const cap of arrangeAny(layout, { size: 'phone', page }).caps) {
    (rows[cap.y] ??= []).push(cap.label ?? ownTextOf(cap, { shift }) ?? outputOf(layout, cap.code, { shift })?.text);
  }
  return rows;
}

const MOST_SPOKEN =
  'en hi es ar fr bn pt ru ur id de ja mr te tr ta vi ko fa ha sw it pa gu th am kn fil pl uk ml or my yo';

test('the most spoken languages have only letters and accents between Shift and Backspace, each once', async () => {
  for (const id of MOST_SPOKEN.split(' ')) {
    for (const shift of [false, true]) {
      const caps = (await rowsOf(id, { shift })).slice(0, -1).flat();
      // Japanese types its long vowel mark as a hyphen.
      const strays = caps.filter((text) => !/^[\p{L}\p{M}\p{Sk}~'\u200c⇧⌫]+$/u.test(text ?? '') && id !== 'ja');
      assert.deepEqual(strays, [], id);
      if (!shift) assert.equal(new Set(caps).size, caps.length, id);
    }
  }
});

test('Hindi has three rows of letters, one comma and its own full stop', async () => {
  const rows = await rowsOf('hi');
  assert.deepEqual(rows.slice(2), [[...'⇧ृंमनवलसषयः⌫'], ['123', ',', ' ', '।', '↵']]);
  assert.deepEqual((await rowsOf('hi', { page: 1 })).at(-1), ['कखग', ',', ' ', '.', '↵']);
});

test('Sinhala has its vowel signs on its first page, and the joiner for its conjuncts', async () => {
  const caps = (await rowsOf('si')).flat();
  const missing = [...'්ාැෑිීුූෘෲෙේෛොෝෞං\u200d'].filter((sign) => !caps.includes(sign));
  assert.deepEqual(missing, []);
});

test('Shift gives the capital of a letter that shares its key with a digit or a sign', async () => {
  assert.equal((await rowsOf('fr', { shift: true }))[2].join(''), "⇧WXCVBNÉ'⌫");
  assert.equal((await rowsOf('it', { shift: true }))[1].join(''), 'ASDFGHJKLÒÀ');
  assert.equal((await rowsOf('tr', { shift: true }))[1].join(''), 'ASDFGHJKLŞİ');
});

test("the first symbols are the language's own, and the way back is the start of its alphabet", async () => {
  for (const [id, symbol, abc] of [
    ['en', '?', 'abc'],
    ['ru', '?', 'абв'],
    ['es', '¿', 'abc'],
    ['ar', '؟', 'أ ب ج'],
    ['th', '฿', 'กขค'],
  ]) {
    const rows = await rowsOf(id, { page: 1 });
    assert.ok(rows.flat().includes(symbol), id);
    assert.equal(rows.at(-1)[0], abc);
  }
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
