// Real editors and a real component, from their packages' own builds. Each board names what a page's author would.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn, clickCaps } from '../../support/pages/board.js';
import { expectModel } from '../../support/pages/editors.js';
import { pressKeys } from '../../support/pages/keys.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

const monaco = (options) => `<div id="field" style="height: 100px"></div>
  <script src="/node_modules/monaco-editor/min/vs/loader.js"></script>
  <script>
    require.config({ paths: { vs: '/node_modules/monaco-editor/min/vs' } });
    require(['vs/editor/editor.main'], () => {
      const editor = monaco.editor.create(field, { quickSuggestions: false, ...${JSON.stringify(options)} });
      window.model = () => editor.getValue();
    });
  </script>`;

/** Each page sets `model` once it is ready, which gives the text as the editor itself has it. */
const EDITORS = {
  'Monaco with an EditContext': monaco({ editContext: true }),
  'Monaco with a textarea': monaco({ editContext: false }),
  TinyMCE: `<textarea id="field"></textarea>
    <script src="/node_modules/tinymce/tinymce.min.js"></script>
    <script>
      tinymce.init({ selector: '#field', height: 200, promotion: false }).then(([editor]) => {
        window.model = () => editor.getContent({ format: 'text' }).replaceAll('\\n\\n', '\\n');
      });
    </script>`,
  'CKEditor 5': `<textarea id="field"></textarea>
    <link rel="stylesheet" href="/node_modules/ckeditor5/dist/browser/ckeditor5.css">
    <script type="module">
      import { ClassicEditor, Essentials, Paragraph } from '/node_modules/ckeditor5/dist/browser/ckeditor5.js';
      const editor = await ClassicEditor.create(field, { licenseKey: 'GPL', plugins: [Essentials, Paragraph] });
      window.model = () => editor.getData().replaceAll('</p><p>', '\\n').replace(/<.?p>/g, '');
    </script>`,
};

const SHOELACE = `<sl-input id="field" style="width: 80px"></sl-input>
  <script type="module">
    import '/node_modules/@shoelace-style/shoelace/cdn/components/input/input.js';
    await field.updateComplete;
    window.model = () => field.value;
  </script>`;

async function open(markup, attributes) {
  const page = await site.show(`${site.script()}${markup}<key-board for="field" ${attributes}></key-board>`);
  await page.waitForFunction(() => window.model);
  await boardIn(page);
  return page;
}

for (const [name, markup] of Object.entries(EDITORS)) {
  test(`${name} takes text, deletion, and Korean from caps and remapped keys`, async () => {
    const page = await open(markup, 'layout="ru" remap');
    await clickCaps(page, 'ShiftLeft KeyL KeyF KeyF Backspace Enter KeyY KeyT Space KeyN');
    await expectModel(page, 'Да\nне т');
    await clickCaps(page, 'ControlLeft Backspace KeyZ');
    await expectModel(page, 'Да\nне я');
    await clickCaps(page, 'ControlLeft KeyA KeyZ');
    await expectModel(page, 'я');

    await page.$eval('key-board', (board) => board.setAttribute('layout', 'ko'));
    await clickCaps(page, 'KeyR KeyJ KeyS KeyK KeyF Backspace Space');
    await pressKeys(page, 'e k f r l f Backspace');
    await expectModel(page, 'я거나 달기');
  });
}

for (const name of ['TinyMCE', 'CKEditor 5']) {
  test(`${name} gets the pop-up of the textarea that it has replaced`, async () => {
    const page = await site.show(site.script() + EDITORS[name].replace('id="field"', '$& data-key-board="ru"'));
    await page.waitForFunction(() => window.model);
    await page.click('iframe, .ck-content');
    await boardIn(page);
    await clickCaps(page, 'KeyL KeyF');
    await expectModel(page, 'да');
    await pressKeys(page, 'Escape');
    assert.equal(await page.$('key-board'), null);
  });
}

test('a Shoelace input takes caps and remapped keys, and scrolls to its caret', async () => {
  const page = await open(SHOELACE, 'layout="ko" remap');
  await clickCaps(page, 'KeyR KeyJ KeyS KeyK KeyF Backspace Space');
  await pressKeys(page, 'e k f r l f Backspace 1 2 3 4 5 6 7 8');
  await expectModel(page, '거나 달기12345678');
  const hidden = await page.$eval('sl-input >>> input', (one) => one.scrollWidth - one.clientWidth - one.scrollLeft);
  assert.ok(hidden < 3, `${hidden} px are hidden`);
});
