import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { PAGES, measureDownloads } from '../../../scripts/bench/downloads.mjs';
import { openSite } from '../../support/site.js';

const site = await openSite();
after(() => site.close());

const LIMITS = {
  'nothing of ours': { kB: 2, inARow: 1 },
  'data-hotkey': { kB: 21, inARow: 2 },
  'a listener': { kB: 21, inARow: 2 },
  'an inline cap': { kB: 12, inARow: 2 },
  'a Russian board': { kB: 42, inARow: 3 },
};

for (const [name, limit] of Object.entries(LIMITS)) {
  test(`a page with ${name} downloads at most ${limit.kB} kB gzipped, ${limit.inARow} in a row`, async () => {
    const { afterUse, inARow, files } = await measureDownloads(site, PAGES[name]);
    assert.ok(afterUse <= limit.kB, `${afterUse.toFixed(2)} kB: ${files.join(' ')}`);
    assert.ok(inARow <= limit.inARow, `${inARow} requests in a row: ${files.join(' ')}`);
  });
}
