import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../../../scripts/lib/run.mjs';

test("the kanji dictionary's notices are there to ship", () => {
  const notice = readFileSync(join(ROOT, 'src/typing/methods/kanji/generated/NOTICE.md'), 'utf8');
  for (const part of ['Google Inc.', 'Redistributions in binary form', 'Nara Institute', 'ICOT', 'NO WARRANTY']) {
    assert.ok(notice.includes(part), part);
  }
});
