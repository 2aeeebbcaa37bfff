import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { pressKeys } from '../../support/pages/keys.js';
import { deferredTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

const PAGE = '<button id="page" data-hotkey="p">Page</button><i id="escape" data-hotkey="esc"></i>';
const YES = '<button id="yes" data-hotkey="y">Yes, delete</button>';

/** Opens a page that notes the id of each element whose shortcut fires. */
const showKit = (markup) =>
  site.show(`<script>fired = []; addEventListener('hotkey', ({ target }) => fired.push(target.id))</script>
    ${site.script('hotkey-listener')}${markup}`);

async function idsFiredBy(page, presses) {
  await pressKeys(page, presses);
  return page.evaluate(() => window.fired.splice(0));
}

const dropFocus = (page) => page.evaluate(() => document.activeElement.blur());

/** The dialog holds `YES`. It is tried closed, open, open with the focus lost, and closed again. */
async function tryModal(page, { open, closed }) {
  assert.deepEqual(await idsFiredBy(page, 'p y'), ['page']);
  await open();
  assert.deepEqual(await idsFiredBy(page, 'p y'), ['yes']);
  assert.deepEqual(await idsFiredBy(page, 'Escape'), []);
  await closed();
  assert.deepEqual(await idsFiredBy(page, 'p y Escape'), ['page', 'escape']);
  await open();
  await dropFocus(page);
  assert.deepEqual(await idsFiredBy(page, 'p y'), ['yes']);
}

describe('Bootstrap', () => {
  const KIT = `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">
    <script src="/node_modules/bootstrap/dist/js/bootstrap.bundle.js"></script>`;
  const CONTENT = `<div class="modal-dialog"><div class="modal-content">${YES}</div></div>`;

  for (const [classes, component] of [
    ['modal', 'Modal'],
    ['modal fade', 'Modal'],
    ['offcanvas offcanvas-end', 'Offcanvas'],
  ]) {
    test(`a ${classes}`, async () => {
      const page = await showKit(`${KIT}${PAGE}<div id="dialog" class="${classes}" tabindex="-1">${CONTENT}</div>`);
      await page.evaluate((name) => {
        for (const state of ['shown', 'hidden'])
          addEventListener(`${state}.bs.${name.toLowerCase()}`, () => (window.state = state));
      }, component);
      await tryModal(page, {
        async open() {
          await page.evaluate((name) => window.bootstrap[name].getOrCreateInstance('#dialog').show(), component);
          await page.waitForFunction(() => window.state === 'shown');
        },
        // Bootstrap leaves the focus in its dialog, which keeps Escape until the browser drops that, a frame later.
        closed: () =>
          page.waitForFunction(() => window.state === 'hidden' && !document.activeElement.closest('#dialog')),
      });
    });
  }

  test('a drop-down opens, and stays open', async () => {
    const page =
      await showKit(`${KIT}<button data-hotkey="m" data-bs-toggle="dropdown" aria-haspopup="true">Menu</button>
      <ul class="dropdown-menu"><li>One</li></ul>`);
    await pressKeys(page, 'm');
    assert.ok(await page.$('.dropdown-menu.show'));
  });
});

describe('jQuery UI', () => {
  const KIT = `<link rel="stylesheet" href="/node_modules/jquery-ui-dist/jquery-ui.css">
    <script src="/node_modules/jquery/dist/jquery.js"></script>
    <script src="/node_modules/jquery-ui-dist/jquery-ui.js"></script>`;
  const dialog = (page, selector, argument) =>
    page.$eval(selector, (element, given) => void window.jQuery(element).dialog(given), argument);

  test('a modal dialog', async () => {
    const page = await showKit(`${KIT}${PAGE}<div id="dialog">${YES}</div>`);
    await dialog(page, '#dialog', { modal: true, autoOpen: false });
    await tryModal(page, {
      open: () => dialog(page, '#dialog', 'open'),
      closed: () => page.waitForSelector('.ui-dialog', { hidden: true }),
    });
  });

  test('a dialog that is not modal leaves the page on, until a modal one covers both', async () => {
    const page = await showKit(`${KIT}${PAGE}<div id="modal">${YES}</div>
      <div id="tools"><button id="tool" data-hotkey="t">Tool</button></div>`);
    await dialog(page, '#modal', { modal: true, autoOpen: false });
    await dialog(page, '#tools', { position: { my: 'left top', at: 'left top' } });
    assert.deepEqual(await idsFiredBy(page, 'p t y'), ['page', 'tool']);
    await dialog(page, '#modal', 'open');
    await dropFocus(page);
    assert.deepEqual(await idsFiredBy(page, 'p t y'), ['yes']);
  });
});

describe('Shoelace', () => {
  const KIT = `<link rel="stylesheet" href="/node_modules/@shoelace-style/shoelace/cdn/themes/light.css">
    ${deferredTag(
      site,
      ['dialog', 'drawer', 'input', 'select', 'option', 'button']
        .map((name) => `import '@shoelace-style/shoelace/dist/components/${name}/${name}.js';`)
        .join(''),
    )}`;

  for (const tag of ['sl-dialog', 'sl-drawer']) {
    test(`an ${tag}`, async () => {
      const page = await showKit(`${KIT}${PAGE}<${tag} label="Sure?">${YES}</${tag}>`);
      await tryModal(page, {
        open: () => page.$eval(tag, (dialog) => dialog.show()),
        closed: () => page.waitForSelector('#yes', { hidden: true }),
      });
    });
  }

  test('an input is focused and committed, and a select opens', async () => {
    const page = await showKit(`${KIT}<sl-input data-hotkey="/" value="a" clearable></sl-input>
      <sl-button data-hotkey="ctrl+s" onclick="saved.push(window.model)">Save</sl-button>
      <sl-select data-hotkey="F2"><sl-option value="one">One</sl-option></sl-select>
      <script>saved = []; addEventListener('sl-change', ({ target }) => (window.model = target.value))</script>`);
    await pressKeys(page, '/ End b Control+s c F2');
    const outcome = () => [
      window.saved,
      document.querySelector('sl-input').value,
      document.querySelector('sl-select').open,
    ];
    assert.deepEqual(await page.evaluate(outcome), [['ab'], 'abc', true]);
  });
});

describe('Radix', () => {
  const APP = deferredTag(
    site,
    `import { createElement as h, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import * as Dialog from '@radix-ui/react-dialog';
    import * as Menu from '@radix-ui/react-dropdown-menu';
    import * as Select from '@radix-ui/react-select';
    import * as Tabs from '@radix-ui/react-tabs';

    const on = (id, keys) => ({ id, 'data-hotkey': keys });
    const style = { position: 'fixed', inset: '20%', background: 'white' };
    const dialog = (id, keys, modal, ...content) =>
      h(Dialog.Root, { modal }, h(Dialog.Trigger, on(id, keys), id), h(Dialog.Portal, null,
        h(Dialog.Overlay, { style: { position: 'fixed', inset: 0 } }),
        h(Dialog.Content, { style, id: id + '-content' }, h(Dialog.Title, null, id), ...content)));
    const menu = (keys) =>
      h(Menu.Root, null, h(Menu.Trigger, on('menu', keys), 'Menu'),
        h(Menu.Portal, null, h(Menu.Content, null, h(Menu.Item, null, 'One'))));

    function Draft() {
      const [text, setText] = useState('stale');
      return h('p', null, h('input', { onBlur: ({ target }) => setText(target.value) }),
        h('button', { ...on('save', 'ctrl+s'), onClick: () => (window.saved = text) }, 'Save'));
    }

    createRoot(document.getElementById('app')).render(h('div', null,
      dialog('outer', 'o', true, h('button', on('yes', 'y'), 'Yes'), menu('n'),
        dialog('inner', 'i', true, h('button', on('really', 'r'), 'Really'))),
      dialog('loose', 'l', false),
      menu('m'),
      h(Select.Root, null, h(Select.Trigger, on('select', 's'), h(Select.Value)), h(Select.Portal, null,
        h(Select.Content, null, h(Select.Viewport, null, h(Select.Item, { value: 'a' }, h(Select.ItemText, null, 'A')))))),
      h(Tabs.Root, { defaultValue: 'first' }, h(Tabs.List, null,
        h(Tabs.Trigger, { value: 'first' }, 'First'), h(Tabs.Trigger, { value: 'second', ...on('tab', 't') }, 'Second'))),
      h(Draft)));`,
  );

  async function showApp() {
    const page = await showKit(`${APP}${PAGE}<div><p aria-live="polite"></p><span>Beside a live region</span></div>
      <i id="anywhere" data-hotkey="F2"></i><div id="app"></div>`);
    await page.waitForSelector('#save');
    return page;
  }

  async function open(page, keys, selector) {
    await idsFiredBy(page, keys);
    await page.waitForSelector(`${selector}:focus-within`);
  }

  test('a dialog', async () => {
    const page = await showApp();
    await tryModal(page, {
      open: () => open(page, 'o', '#outer-content'),
      closed: () => page.waitForSelector('#outer:focus'),
    });
  });

  test('a dialog under another, or under a menu of its own, still shuts the page out', async () => {
    const page = await showApp();
    await open(page, 'o', '#outer-content');
    await open(page, 'n', '[role=menu]');
    assert.deepEqual(await idsFiredBy(page, 'F2 Escape'), []);
    await page.waitForSelector('#outer-content:focus-within');
    await open(page, 'i', '#inner-content');
    await dropFocus(page);
    assert.deepEqual(await idsFiredBy(page, 'p y r'), ['really']);
  });

  test('a dialog that is not modal leaves the page on', async () => {
    const page = await showApp();
    await open(page, 'l', '#loose-content');
    assert.deepEqual(await idsFiredBy(page, 'F2'), ['anywhere']);
  });

  for (const [widget, keys, role] of [
    ['drop-down menu', 'm', 'menu'],
    ['select', 's', 'listbox'],
  ]) {
    test(`a ${widget} opens with the focus in it, and again after Escape`, async () => {
      const page = await showApp();
      await open(page, keys, `[role=${role}]`);
      await pressKeys(page, 'Escape');
      await page.waitForSelector('button:focus');
      await dropFocus(page);
      await open(page, keys, `[role=${role}]`);
      assert.deepEqual(
        page.problems.filter((text) => !text.includes('Description')),
        [],
      );
    });
  }

  test('a tab is chosen', async () => {
    const page = await showApp();
    await pressKeys(page, 't');
    assert.equal(await page.$eval('#tab', (tab) => tab.ariaSelected), 'true');
  });

  test('React has taken up what a field commits on blur by the time of the click', async () => {
    const page = await showApp();
    await page.focus('input');
    await pressKeys(page, 'h i Control+s');
    assert.equal(await page.evaluate(() => window.saved), 'hi');
  });
});
