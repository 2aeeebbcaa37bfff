import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn, clickCaps, countBoards } from '../../support/pages/board.js';
import { pressKeys } from '../../support/pages/keys.js';
import { valueOf } from '../../support/pages/reading.js';
import { deferredTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

const FIELD = '<input id="f" data-key-board="ru">';

const BOOTSTRAP = `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">
  <script src="/node_modules/bootstrap/dist/js/bootstrap.bundle.min.js"></script>`;

const SHOELACE = `<link rel="stylesheet" href="/node_modules/@shoelace-style/shoelace/dist/themes/light.css">${deferredTag(
  site,
  ['dialog', 'dropdown', 'input']
    .map((name) => `import '@shoelace-style/shoelace/dist/components/${name}/${name}.js';`)
    .join(''),
)}`;

const RADIX = deferredTag(
  site,
  `import { createElement as h } from 'react';
  import { createRoot } from 'react-dom/client';
  import * as Dialog from '@radix-ui/react-dialog';
  const style = { position: 'fixed', top: '30%', left: '50%', transform: 'translate(-50%, -50%)', overflow: 'hidden' };
  createRoot(document.querySelector('main')).render(
    h(Dialog.Root, null, h(Dialog.Trigger, { id: 'open' }, 'Open'), h(Dialog.Portal, null,
      h(Dialog.Overlay, { style: { position: 'fixed', inset: 0 } }),
      h(Dialog.Content, { style, 'aria-describedby': undefined }, h(Dialog.Title, null, 'Name'),
        h('input', { id: 'f', 'data-key-board': 'ru' }), h(Dialog.Close, null, 'Done')))));`,
);

const NO_POPOVER = `<script>delete HTMLElement.prototype.popover; delete HTMLElement.prototype.showPopover</script>`;

/** `open` is a selector that matches while the kit's layer is open. */
const KITS = {
  'a Bootstrap drop-down': {
    markup: `${BOOTSTRAP}<div class="dropdown"><button id="open" data-bs-toggle="dropdown">Open</button>
      <div class="dropdown-menu">${FIELD}<a class="dropdown-item" href="#">Item</a></div></div>`,
    open: '.dropdown-menu.show',
  },
  'a Bootstrap modal': {
    markup: `${BOOTSTRAP}<button id="open" data-bs-toggle="modal" data-bs-target=".modal">Open</button>
      <div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${FIELD}</div></div></div>`,
    open: '.modal.show',
  },
  'a Radix dialog': { markup: `<main></main>${RADIX}`, open: '[role=dialog]' },
  'a Shoelace drop-down': {
    markup: `${SHOELACE}<sl-dropdown><button id="open" slot="trigger">Open</button>
      <sl-input id="f" data-key-board="ru"></sl-input></sl-dropdown>`,
    open: 'sl-dropdown[open]',
  },
  'a Shoelace dialog': {
    markup: `${SHOELACE}<button id="open" onclick="this.nextElementSibling.show()">Open</button>
      <sl-dialog label="Name"><sl-input id="f" data-key-board="ru"></sl-input></sl-dialog>`,
    open: 'sl-dialog[open]',
  },
};

for (const [kit, { markup, open }] of Object.entries(KITS)) {
  for (const [variant, before] of Object.entries({ '': '', ', with no popover API': NO_POPOVER })) {
    test(`${kit} stays open through clicks, keys and one Escape${variant}`, async () => {
      const page = await site.show(before + site.script() + markup);
      await page.locator('#open').click();
      await page.locator('#f').click();
      await clickCaps(page, 'KeyG KeyH');
      await pressKeys(page, 'Alt+ArrowDown ArrowDown ArrowRight Enter Tab Shift+Tab Enter');
      assert.equal(await valueOf(page, '#f'), 'прйй');

      await pressKeys(page, 'Escape');
      const focus = await page.evaluate(() => document.activeElement.id);
      assert.deepEqual([await countBoards(page), focus, !!(await page.$(open))], [0, 'f', true]);

      await page.click('#f');
      await boardIn(page);
      await page.click('>>> [aria-label="Close keyboard"]');
      assert.deepEqual([await countBoards(page), !!(await page.$(open))], [0, true]);

      await pressKeys(page, 'Escape');
      await page.waitForFunction((selector) => !document.querySelector(selector), {}, open);
      assert.deepEqual(page.problems, []);
    });
  }
}
