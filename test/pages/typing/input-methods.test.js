import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { mirrorDist } from '../../support/mirror.js';
import { openSite, pressKeys } from '../../support/site.js';
import { SUBJECTS } from './subjects.js';
import { boardIn, bundled, clickCaps, valueOf } from './support.js';

const site = await openSite();
after(() => site.close());

/** A layout, the keys, and what they give. */
const SENTENCES = [
  ['zh', 'womenxuexizhongwen .', '我们学习中文。'],
  ['zh-Hant', 'womenxuexizhongwen .', '我們學習中文。'],
  ['zh-TW', 'ji3vu3cj0 ck t86\n', '我喜歡喝茶'],
  ['zh-HK', 'hqi hbnd l yk ', '我學中文'],
  ['ja+kanji', 'watashihahonwoyomu \n.\n', '私は本を読む。'],
  ['vi+telex', 'Tooi thichs uoongs traf.', 'Tôi thích uống trà.'],
  ['vi+vni', 'To6i thich1 uo6ng1 tra2.', 'Tôi thích uống trà.'],
  ['ru+phonetic', 'Ya doma, privet.', 'Я дома, привет.'],
  ['hi+phonetic', 'namaste ', 'नमस्ते '],
];

/** Puppeteer's own `type` sends a capital with no Shift, and `remap` goes by position. */
async function typeKeys(page, keys) {
  const NAMES = { ' ': 'Space', '\n': 'Enter' };
  const presses = [...keys].map((key) => NAMES[key] ?? key.replace(/[A-Z]/, 'Shift+$&'));
  await pressKeys(page, presses.join(' '));
}

async function expectModel(page, expected) {
  await page.waitForFunction((text) => window.model() === text, { timeout: 5000 }, expected).catch(() => {});
  assert.equal(await page.evaluate(() => window.model()), expected);
  assert.deepEqual(page.problems, []);
}

const EDITOR = '#app :is([contenteditable], textarea)';
const scripts = Object.fromEntries(Object.entries(SUBJECTS).map(([name, source]) => [name, bundled(site, source)]));
const showEditor = (name, layout) =>
  site.show(`${site.script()}${scripts[name]}<div id="app"></div><textarea id="plain"></textarea>
    <key-board layout="${layout}" remap></key-board>`);

for (const [layout, keys, sentence] of SENTENCES) {
  test(`${layout} types a sentence into a textarea and into ProseMirror`, async () => {
    const page = await showEditor('ProseMirror', layout);
    await boardIn(page);
    for (const field of ['#plain', EDITOR]) {
      await page.click(field);
      await typeKeys(page, keys);
    }
    assert.equal(await valueOf(page, '#plain'), sentence);
    await expectModel(page, sentence);
    await page.close();
  });
}

for (const name of Object.keys(SUBJECTS)) {
  test(`${name} gets pending text at its caret when the focus is taken away`, async () => {
    const page = await showEditor(name, 'zh');
    await boardIn(page);
    await page.click(EDITOR);
    await pressKeys(page, '1 2 ArrowLeft n i h a o');
    await page.focus('#plain');
    await pressKeys(page, '3');
    await expectModel(page, '1你好2');
    assert.equal(await valueOf(page, '#plain'), '3');
    await page.close();
  });
}

test('an EditContext gets only finished text, also when it is left', async () => {
  const page = await site.show(`${site.script()}<div id="editor" style="height: 2em"></div><input>
    <key-board layout="zh" remap></key-board>
    <script>
      editor.editContext = new EditContext();
      const updates = [];
      editor.editContext.ontextupdate = ({ text }) => updates.push(text);
      window.model = () => updates.join('|');
    </script>`);
  await boardIn(page);
  await page.click('#editor');
  await typeKeys(page, 'nihao zhongguo');
  await page.focus('input');
  await expectModel(page, '你好|中国');
  await page.close();
});

test("a shortcut's click finds pending text in the field, and no key of the method fires one", async () => {
  const page = await site.show(`${site.script()}<input><key-board layout="zh" remap></key-board>
    <button data-hotkey="ctrl+s" onclick="log.push(document.querySelector('input').value)">Save</button>
    <script>
      const log = [];
      for (const keys of ['esc', 'space', '[KeyH]']) KeyboardElements.hotkeys.bind(keys, () => log.push(keys), { inFields: true });
    </script>`);
  await boardIn(page);
  await page.focus('input');
  await pressKeys(page, 'h Escape n i Equal Minus Space h a o Control+s');
  assert.deepEqual(await page.evaluate('log'), ['你好']);
  await page.close();
});

const isOfMethod = (file) => file.startsWith('data/') || file.includes('/methods/');

/** The network is idle while each part of a dictionary is read, so only the last part shows that all have come. */
const LAST_PARTS = {
  zh: 'simplified-4.js',
  'zh-TW': 'traditional-4.js',
  'zh-HK': 'cangjie-2.js',
  'ja+kanji': 'single-kanji.js',
};
const hasDownloaded = (file) => performance.getEntriesByType('resource').some(({ name }) => name.endsWith(file));

for (const [layout, lastPart] of Object.entries(LAST_PARTS)) {
  test(`${layout} asks for the same files whatever is typed, and stores nothing`, async () => {
    async function filesAfter(keys) {
      const { autoScript, requested } = mirrorDist(site);
      const page = await site.show(`${autoScript}<input><key-board layout="${layout}" remap></key-board>`);
      await boardIn(page);
      await page.focus('input');
      await typeKeys(page, keys);
      await page.waitForFunction(hasDownloaded, { polling: 50 }, lastPart);
      await page.waitForNetworkIdle();
      assert.equal(await page.evaluate(() => localStorage.length + sessionStorage.length + document.cookie.length), 0);
      await page.close();
      return requested.filter(isOfMethod).sort();
    }
    assert.deepEqual(await filesAfter('a'), await filesAfter('zhuang xiong2'));
  });
}

for (const failing of ['data/candidates.js', 'data/pinyin.js']) {
  test(`without ${failing}, the board says so and types letters, until it is tried again`, async () => {
    let isDown = true;
    const { autoScript } = mirrorDist(site, (file) => !isDown || file !== failing);
    const page = await site.show(`${autoScript}<input id="word"><key-board layout="zh" for="word"></key-board>`);
    await clickCaps(page, 'KeyN KeyI');
    isDown = false;
    await page.click('>>> [part=error] button');
    await clickCaps(page, 'KeyN KeyI Space');
    assert.equal(await valueOf(page), 'ni你');
    await page.close();
  });
}

for (const scheme of ['light', 'dark']) {
  test(`axe finds nothing among candidates on a ${scheme} page, and they are spoken`, async () => {
    const page = await site.show(`${site.script()}<style>:root { color-scheme: ${scheme}; background: Canvas }</style>
      <main style="width: 320px"><h1>Write</h1><input aria-label="Word">
        <key-board layout="zh" size="bar" remap></key-board><key-board layout="zh-TW" size="phone"></key-board>
      </main>`);
    await page.$$eval('key-board', (boards) => Promise.all(boards.map(({ ready }) => ready)));
    await page.focus('input');
    await typeKeys(page, 'nihao');
    const board = await boardIn(page);
    await page.waitForFunction(
      ({ shadowRoot }) => shadowRoot.querySelector('[role=status] > [lang=zh-Hans]')?.textContent.startsWith('1 你好'),
      {},
      board,
    );
    await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
    const { violations } = await page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
    await page.close();
  });
}
