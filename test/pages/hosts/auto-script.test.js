import assert from 'node:assert/strict';
import { basename, dirname } from 'node:path';
import { describe, test } from 'node:test';
import { clickCaps } from '../../support/pages/board.js';
import { firedBy, pressKeys } from '../../support/pages/keys.js';
import { mirrorDist } from '../../support/pages/mirror.js';
import { textsOf, valueOf } from '../../support/pages/reading.js';
import { CONTENT, assertWorks } from '../../support/pages/sample-page.js';
import { moduleTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilFound, untilProblem, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

const AUTO = site.script('auto');

test('a page with nothing of ours loads nothing more, whatever happens on it', async () => {
  const { autoScript, requested } = mirrorDist(site);
  const page = await site.show(`${autoScript}<input data-action="keydown.esc->menu#close"><other-tag></other-tag>`);
  await page.type('input', 'text');
  await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<kbd data-key="a">A</kbd>'));
  await untilQuiet(page);
  assert.deepEqual(requested, ['auto.js']);
  assert.deepEqual(page.problems, []);
});

const fires = (readySelector) => async (page) => {
  await untilFound(page, readySelector);
  assert.deepEqual(await firedBy(page, 'Control+d'), ['ctrl+d']);
};

async function showsKeys(page) {
  await untilFound(page, '>>> kbd');
  assert.deepEqual(await textsOf(page, '>>> kbd'), ['Ctrl', 'D']);
}

async function types(page) {
  await clickCaps(page, 'KeyL KeyF');
  assert.equal(await valueOf(page, '>>> #field'), 'да');
}

async function popsUp(page) {
  await page.focus('>>> #field');
  await page.waitForSelector('>>> key-cap[code=KeyL]', { visible: true });
  await types(page);
}

async function opensHelp(page) {
  await untilFound(page, '>>> hotkey-help:defined');
  await pressKeys(page, 'Shift+?');
  await untilFound(page, '>>> dialog[open]');
}

const KINDS = {
  'data-hotkey': ['<button data-hotkey="ctrl+d">Remove</button>', fires('>>> [aria-keyshortcuts]')],
  'a listener': ['<hotkey-listener keys="ctrl+d"></hotkey-listener>', fires('>>> hotkey-listener:defined')],
  'a command with its keys in a keymap': [
    `<hotkey-listener><script type="application/json">{"version":1,"commands":{"remove":"ctrl+d"}}</script>
      <button data-hotkey-command="remove">Remove</button></hotkey-listener>`,
    fires('>>> [aria-keyshortcuts]'),
  ],
  'a cap': ['<key-cap keys="ctrl+d"></key-cap>', showsKeys],
  'a cap for a command': [
    '<button data-hotkey="ctrl+d" data-hotkey-command="remove">Remove</button><key-cap command="remove"></key-cap>',
    showsKeys,
  ],
  'data-key-cap': ['<span data-key-cap="ctrl+d"></span>', showsKeys],
  'a board': ['<input id="field"><key-board layout="ru" for="field"></key-board>', types],
  'data-key-board': ['<input id="field"><div data-key-board="ru" data-key-board-for="field"></div>', types],
  'data-key-board on a field': ['<input id="field" data-key-board="ru">', popsUp],
  help: ['<hotkey-help></hotkey-help>', opensHelp],
};

async function showThen(change, markup) {
  const page = await site.show(`${AUTO}<div id="host"></div>`);
  await page.$eval('#host', change, markup);
  return page;
}

/** In a shadow root, our attributes count only if it holds a listener or lies inside one. Our tags need none. */
const withListener = (markup) => (markup.includes('data-') ? `<hotkey-listener></hotkey-listener>${markup}` : markup);

const PLACES = {
  'on the page': (markup) => site.show(AUTO + markup),
  'added later': (markup) => showThen((host, html) => void (host.innerHTML = html), markup),
  'in an open shadow root': (markup) =>
    site.show(`<div><template shadowrootmode="open">${withListener(markup)}</template></div>${AUTO}`),
};

for (const [place, showThere] of Object.entries(PLACES)) {
  describe(place, () => {
    for (const [kind, [markup, check]] of Object.entries(KINDS)) {
      test(`${kind} works with nothing else to bring its code`, async () => {
        const page = await showThere(markup);
        await check(page);
        assert.deepEqual(page.problems, []);
      });
    }
  });
}

const LATE_ATTRIBUTES = [
  ['data-hotkey', 'ctrl+d', fires('[aria-keyshortcuts]')],
  ['data-key-cap', 'ctrl+d', showsKeys],
  ['data-key-board', 'ru', types],
];

for (const [name, value, check] of LATE_ATTRIBUTES) {
  test(`${name} counts when it is set later`, async () => {
    const page = await site.show(`${AUTO}<input id="field"><div tabindex="0" data-key-board-for="field"></div>`);
    await page.$eval('div', (element, ...attribute) => element.setAttribute(...attribute), name, value);
    await check(page);
  });
}

test('markup counts in the shadow root of a component that is defined later', async () => {
  const page = await site.show(`${AUTO}<late-card></late-card>`);
  await page.evaluate(() => {
    class LateCard extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML = '<key-cap keys="ctrl+d"></key-cap>';
      }
    }
    customElements.define('late-card', LateCard);
  });
  await showsKeys(page);
});

const TWINS = [
  ['cap', '<key-cap keys="a"></key-cap>', '<span data-key-cap="b"></span>'],
  ['board', '<key-board></key-board>', '<div data-key-board></div>'],
  ['board', '<key-board></key-board>', '<div data-key-board-fields></div>'],
];

async function addThenRest(page, markup) {
  await page.$eval('body', (body, html) => body.insertAdjacentHTML('beforeend', html), markup);
  await untilQuiet(page);
}

for (const [family, tag, twin] of TWINS) {
  test(`${twin} uses the code that has come for ${tag}`, async () => {
    const { autoScript, requested } = mirrorDist(site);
    const page = await site.show(autoScript + tag);
    await untilQuiet(page);
    await addThenRest(page, twin);
    const folders = requested.filter((file) => file.startsWith('chunks')).map((file) => basename(dirname(file)));
    assert.deepEqual([...new Set(folders)], [`${family}-alone`]);
    assert.deepEqual(page.problems, []);
  });
}

test('markup that comes after load() downloads no second copy of its code', async () => {
  const { autoScript, requested } = mirrorDist(site);
  const page = await site.show(`${autoScript}<p>Text</p>`);
  await page.evaluate(async () => void (await KeyboardElements.load()));
  await addThenRest(page, '<div data-key-board></div>');
  await untilFound(page, 'key-board >>> key-cap');
  assert.doesNotMatch(requested.join(), /-alone/);
});

test('a Stimulus action hears its shortcut', async () => {
  const stimulus = moduleTag(
    site,
    `
    import { Application, Controller } from '@hotwired/stimulus';
    Application.start().register('list', class extends Controller { remove() { document.title += ' removed'; } });`,
  );
  const page = await site.show(`${AUTO}${stimulus}
    <hotkey-listener keys="ctrl+d" data-controller="list" data-action="keydown:ctrl+d->list#remove"></hotkey-listener>`);
  await untilFound(page, ':defined[data-action^="keydown:ctrl-d"]');
  await pressKeys(page, 'Control+d');
  assert.equal(await page.title(), 'Test removed');
});

describe('KeyboardElements.load()', () => {
  const namesAfterLoad = (page) =>
    page.evaluate(async () => [
      Object.keys(await KeyboardElements.load()).sort(),
      Object.keys(KeyboardElements).sort(),
    ]);

  test('gives every name of the whole script, in its result and on the global', async () => {
    const whole = await (await site.show(site.script())).evaluate(() => Object.keys(KeyboardElements).sort());
    assert.ok(whole.includes('hotkeys'));
    assert.deepEqual(await namesAfterLoad(await site.show(AUTO)), [whole, whole]);
    assert.deepEqual(await namesAfterLoad(await site.show(site.script('hotkey-listener') + AUTO)), [whole, whole]);
    assert.deepEqual(await namesAfterLoad(await site.show(AUTO + site.script('hotkey-listener'))), [whole, whole]);
  });

  test("gives the engine that has the page's shortcuts", async () => {
    const page = await site.show(`${AUTO}<button data-hotkey="ctrl+d">Remove</button>`);
    await untilFound(page, '[aria-keyshortcuts]');
    const listed = await page.evaluate(async () =>
      (await KeyboardElements.load()).hotkeys.list().map(({ keys }) => keys),
    );
    assert.deepEqual(listed, ['ctrl+d']);
  });

  for (const name of ['keyboard-elements', 'hotkey-listener']) {
    test(`resolves at once in ${name}.js`, async () => {
      const page = await site.show(site.script(name));
      const isAtOnce = await page.evaluate(async () => {
        const nextTask = new Promise((resolve) => setTimeout(resolve));
        return (await Promise.race([KeyboardElements.load(), nextTask])) === KeyboardElements;
      });
      assert.equal(isAtOnce, true);
    });
  }
});

const NEIGHBOURS = {
  itself: AUTO,
  'the whole script': site.script(),
  'the small script': site.script('hotkey-listener'),
  'the ES module': `<script type="module" src="${site.cdn.origin}/dist/keyboard-elements.esm.js"></script>`,
  'an import from npm': moduleTag(site, 'import "keyboard-elements"'),
  'an import of the engine alone': moduleTag(
    site,
    'import { hotkeys } from "keyboard-elements/hotkeys"; hotkeys.list();',
  ),
};

for (const [neighbour, tag] of Object.entries(NEIGHBOURS)) {
  test(`it works before ${neighbour}`, async () => assertWorks(await site.show(AUTO + CONTENT + tag)));
  test(`it works after ${neighbour}`, async () =>
    assertWorks(await site.show(tag + AUTO.replace('<script', '<script defer') + CONTENT)));
}

test('a rare key name is learnt on demand, with no warning', async () => {
  const page = await site.show(`${AUTO}<input type="checkbox" data-hotkey="MediaPlayPause">
    <key-cap keys="BrowserBack"></key-cap>`);
  await untilFound(page, '[aria-keyshortcuts]');
  await untilFound(page, 'key-cap >>> kbd');
  await pressKeys(page, 'MediaPlayPause');
  assert.equal(await page.$eval('input', (box) => box.checked), true);
  assert.deepEqual(page.problems, []);
});

const MISSPELT = ['<a data-hotkey="ctlr+s"></a>', '<hotkey-listener keys="ctlr+s">', '<key-cap keys="ctlr+s">'];

for (const markup of MISSPELT) {
  test(`${markup} gets one warning, with a suggestion`, async () => {
    const page = await site.show(AUTO + markup);
    await untilProblem(page, /ctlr/);
    assert.equal(page.problems.length, 1);
    assert.match(page.problems[0], /did you mean "ctrl/i);
  });
}
