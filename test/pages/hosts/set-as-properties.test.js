// React, Vue and Svelte set a property wherever an element has one, and write no attribute.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn } from '../../support/pages/board.js';
import { pressKeys } from '../../support/pages/keys.js';
import { valueOf } from '../../support/pages/reading.js';
import { deferredTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

const APPS = {
  React: `
    import { createElement as h } from 'react';
    import { createRoot } from 'react-dom/client';
    createRoot(document.querySelector('main')).render(h('div', null,
      h('key-cap', { live: true }),
      h('key-board', { for: 'f' },
        h('key-cap', { code: 'KeyA' }), h('key-cap', { code: 'Backspace' }), h('key-cap', { keys: 'ctrl+d' }))));`,
  Vue: `
    import { createApp } from 'vue/dist/vue.esm-browser.prod.js';
    const app = createApp({ template: \`
      <key-cap live />
      <key-board for="f"><key-cap code="KeyA" /><key-cap code="Backspace" /><key-cap keys="ctrl+d" /></key-board>\` });
    app.config.compilerOptions.isCustomElement = () => true;
    app.mount('main');`,
};

for (const [framework, app] of Object.entries(APPS)) {
  test(`a custom pad and a live cap work when ${framework} renders them`, async () => {
    const page = await site.show(`${site.script()}${deferredTag(site, app)}
      <input id="f"><input type="checkbox" data-hotkey="ctrl+d"><main></main>`);
    await boardIn(page);
    for (const place of [1, 1, 2, 3]) await page.click(`key-board > :nth-child(${place})`);
    assert.deepEqual([await valueOf(page), await page.$eval('[type=checkbox]', (box) => box.checked)], ['a', true]);
    await page.$eval('key-cap[live]', (cap) => cap.updateComplete);
    await pressKeys(page, 'q');
    assert.match(await page.$eval('key-cap[live] >>> [part=key]', (key) => key.textContent), /q/i);
    assert.deepEqual(page.problems, []);
  });
}
