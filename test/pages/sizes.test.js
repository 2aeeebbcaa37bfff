// A record of sizes as they were measured, in kB gzipped. They are no goals: they only stop growth that nobody meant.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { PAGES, kilobytesOfFile, measureDownloads } from '../../scripts/bench/downloads.mjs';
import { ourSizes } from '../../scripts/bench/sizes.mjs';
import { DATA } from '../../scripts/build/downloads.mjs';
import { filesIn } from '../../scripts/lib/files.mjs';
import { sum } from '../../scripts/lib/sum.mjs';
import { siteForTests } from '../support/pages/site-for-tests.js';

const SCRIPTS = {
  'dist/hotkey-listener.js': 43.0,
  'dist/keyboard-elements.js': 151,
  'isHotkey alone': 9.26,
};

const AUTO_PAGES = {
  'nothing of ours': { kB: 2.56, requestsInARow: 1 },
  'data-hotkey': { kB: 23.9, requestsInARow: 2 },
  'a listener': { kB: 23.9, requestsInARow: 2 },
  'an inline cap': { kB: 13.8, requestsInARow: 2 },
  'data-key-cap': { kB: 15.9, requestsInARow: 2 },
  'a Russian board': { kB: 54.0, requestsInARow: 3 },
  'data-key-board': { kB: 58.4, requestsInARow: 3 },
};

/** Each is a method's own script and the parts of its dictionary: those that it waits for, and all. */
const INPUT_METHODS = {
  'simplified pinyin': { script: 'pinyin', first: /simplified-1/, all: /simplified/, whenReady: 144, inAll: 943 },
  'traditional pinyin': { script: 'pinyin', first: /traditional-1/, all: /traditional/, whenReady: 124, inAll: 921 },
  zhuyin: { script: 'zhuyin', first: /(traditional|tones)-1/, all: /traditional|tones/, whenReady: 141, inAll: 975 },
  cangjie: { script: 'cangjie', first: /cangjie-1/, all: /cangjie-/, whenReady: 44.9, inAll: 157 },
  kanji: { script: 'kanji', first: /^first/, all: /^first|later-|single-kanji/, whenReady: 143, inAll: 1327 },
};

const ALLOWED_GROWTH_PERCENT = 3;
const ADVICE = 'Look for the cause. If it is a good one, update this record and give the reason in the commit.';

function assertHasNotGrown(measured, recorded) {
  const percent = (measured / recorded - 1) * 100;
  const growth = `It has grown by ${percent.toFixed(1)}%, from ${recorded} to ${measured.toFixed(2)} kB.`;
  assert.ok(percent <= ALLOWED_GROWTH_PERCENT, `${growth} ${ADVICE}`);
}

function kilobytesOfMethod(script, partPattern) {
  const folder = `dist/${DATA}`;
  const parts = filesIn(folder).filter((file) => partPattern.test(file));
  assert.ok(parts.length > 0, `No part of a dictionary matches ${partPattern}.`);
  return kilobytesOfFile(folder, `${script}.js`) + sum(parts.map((part) => kilobytesOfFile(folder, part)));
}

const site = await siteForTests();
const scriptSizes = await ourSizes();

test('all that the benchmark measures is in the record', () => {
  assert.deepEqual(Object.keys(SCRIPTS), Object.keys(scriptSizes));
  assert.deepEqual(Object.keys(AUTO_PAGES), Object.keys(PAGES));
});

for (const [name, kB] of Object.entries(SCRIPTS)) {
  test(`${name} has not outgrown ${kB} kB`, () => assertHasNotGrown(scriptSizes[name], kB));
}

describe('through auto.js', () => {
  for (const [name, { kB, requestsInARow }] of Object.entries(AUTO_PAGES)) {
    test(`a page with ${name} has not outgrown ${kB} kB, or ${requestsInARow} in a row`, async () => {
      const { afterUse, inARow, files } = await measureDownloads(site, PAGES[name]);
      console.log(`${name}: ${files.join(' ')}`);
      assertHasNotGrown(afterUse, kB);
      assert.ok(inARow <= requestsInARow, `It makes ${inARow} requests in a row. ${ADVICE}`);
    });
  }
});

for (const [name, { script, first, all, whenReady, inAll }] of Object.entries(INPUT_METHODS)) {
  test(`${name} has not outgrown ${whenReady} kB when ready, or ${inAll} kB in all`, () => {
    assertHasNotGrown(kilobytesOfMethod(script, first), whenReady);
    assertHasNotGrown(kilobytesOfMethod(script, all), inAll);
  });
}
