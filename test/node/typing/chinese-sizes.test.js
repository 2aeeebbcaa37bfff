import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { kilobytesOfFile } from '../../../scripts/bench/downloads.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';

const GENERATED = 'dist/lib/typing/methods/chinese/generated';

/** Each method, and the lists that it downloads. It is ready with the first part of each. */
const DOWNLOADS = [
  ['pinyin', ['simplified']],
  ['pinyin', ['traditional']],
  ['zhuyin', ['traditional', 'tones']],
  ['cangjie', ['cangjie']],
];

for (const [method, lists] of DOWNLOADS) {
  test(`${method} with ${lists.join(' and ')} is under 160 kB gzipped when ready, and 1.4 MB in all`, () => {
    const sizeWith = (files) =>
      files.reduce(
        (total, file) => total + kilobytesOfFile(GENERATED, file),
        kilobytesOfFile(`dist/data/${method}.js`),
      );
    const isPart = (file) => lists.includes(/^(\w+)-\d\.js$/.exec(file)?.[1]);
    const whenReady = sizeWith(lists.map((list) => `${list}-1.js`));
    const inAll = sizeWith(readdirSync(join(ROOT, GENERATED)).filter(isPart));
    assert.ok(whenReady < 160, `It is ${whenReady} kB when ready.`);
    assert.ok(inAll > whenReady && inAll < 1400, `It is ${inAll} kB in all.`);
  });
}
