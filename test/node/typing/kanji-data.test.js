import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { kilobytesOfFile } from '../../../scripts/bench/downloads.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';

const CODE = 'dist/data/kanji.js';
const DATA = 'dist/lib/typing/methods/kanji/generated';

const sizeOf = (files) => files.reduce((total, file) => total + kilobytesOfFile(file), 0);

test('the kanji method is ready after 160 kB, gzipped', () => {
  const size = sizeOf([CODE, `${DATA}/first.js`]);
  assert.ok(size <= 160, `It is ${size} kB.`);
});

test('all of it is at most 1.4 MB', () => {
  const data = readdirSync(join(ROOT, DATA)).filter((name) => name.endsWith('.js'));
  const size = sizeOf([CODE, ...data.map((name) => `${DATA}/${name}`)]);
  assert.ok(size <= 1400, `It is ${size} kB.`);
});

test("its dictionary's notices are there to ship", () => {
  const notice = readFileSync(join(ROOT, 'src/typing/methods/kanji/generated/NOTICE.md'), 'utf8');
  for (const part of ['Google Inc.', 'Redistributions in binary form', 'Nara Institute', 'ICOT', 'NO WARRANTY']) {
    assert.ok(notice.includes(part), part);
  }
});
