import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { pressKeys } from '../../support/pages/keys.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilEvent, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

const STIMULUS = '/node_modules/@hotwired/stimulus/dist/stimulus.js';
const TURBO = '<script type="module" src="/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>';
/** Every method of the controller `log` notes its own name. */
const APPLICATION = `<script type="module">
  import { Application, Controller } from '${STIMULUS}';
  window.calls = [];
  class Log extends Controller {}
  for (const name of ['remove', 'markAsRead', 'a', 'b', 'c']) Log.prototype[name] = () => calls.push(name);
  Application.start().register('log', Log);
</script>`;
const OPTED_IN = '<body data-hotkey-stimulus data-controller="log">';
const PLAIN = '<body data-controller="log">';

const showApp = (body, script) => site.show(site.script(script) + APPLICATION + body);
const setBody = (page, markup) => page.$eval('body', (body, markup) => (body.innerHTML = markup), markup);
const labelsOn = (page) =>
  page.evaluate(() => KeyboardElements.hotkeys.list().map(({ keys, label }) => `${keys}: ${label}`));

async function callsBy(page, presses) {
  await pressKeys(page, presses);
  return (await page.evaluate(() => window.calls.splice(0))).join(' ');
}

for (const script of ['auto', 'keyboard-elements', 'hotkey-listener']) {
  test(`an action is all that it takes with ${script}.js`, async () => {
    const page = await showApp(
      `${OPTED_IN}<p data-action="keydown:ctrl+d->log#remove"></p><dialog><button></button></dialog>`,
      script,
    );
    await untilQuiet(page);
    assert.equal(await callsBy(page, 'Control+d'), 'remove');
    await page.$eval('dialog', (dialog) => dialog.showModal());
    assert.deepEqual([await callsBy(page, 'Control+d'), page.problems], ['', []]);
  });
}

const CALLS = {
  'targets and options': [
    '<p data-action="keydown:x@window->log#a keydown:y@document->log#b:once:stop"></p>',
    'x y y',
    'a b',
  ],
  'several actions for one shortcut': [
    '<p data-action="keyup:x->log#c\n\tkeydown:x->log#a click->log#a keydown:X->log#b"></p>',
    'x',
    'a b c',
  ],
  'sequences and punctuation': [
    '<p data-action="keydown:g_i->log#a keydown:mod+/->log#b keydown:.->log#c"></p>',
    'g i Control+/ .',
    'a b c',
  ],
  'a chord of two letters': ['<p data-action="keydown:j+k->log#a"></p>', 'j+k', 'a'],
  'a global action beside a local one': [
    '<p data-action="keydown:x->log#a"></p><p data-action="keydown:x@window->log#b"></p>',
    'x',
    'a b',
  ],
  'data-hotkey on the same element': [
    '<button data-hotkey="x" data-action="keydown:x->log#a click->log#b"></button>',
    'x',
    'a b',
  ],
  'data-hotkey inside': [
    '<hotkey-listener><p data-action="keydown:x->log#a"><button data-hotkey="x" data-action="log#b"></button></p></hotkey-listener>',
    'x',
    'a b',
  ],
  'a listener around': [
    '<hotkey-listener keys="x" data-action="keydown:x->log#b"><p data-action="keydown:x->log#a"></p></hotkey-listener>',
    'x',
    'a b',
  ],
  'a declared shortcut that is off': [
    '<p data-action="keydown:x->log#a"><button data-hotkey="x" disabled></button></p>',
    'x',
    '',
  ],
  'an ignored part': [
    '<div data-hotkey-ignore><p data-hotkey-stimulus data-action="keydown:x->log#a"></p></div>',
    'x',
    '',
  ],
};

describe('each action is called once', () => {
  for (const [name, [markup, presses, expected]] of Object.entries(CALLS)) {
    test(name, async () => {
      const page = await showApp(OPTED_IN);
      await setBody(page, markup);
      assert.deepEqual([await callsBy(page, presses), page.problems], [expected, []]);
    });
  }
});

test('labels come from the attribute, the button or the method', async () => {
  const page = await showApp(`${OPTED_IN}
    <p data-action="keydown:a->log#markAsRead">Text</p>
    <button data-action="keydown:b->log#a">Save</button>
    <p data-action="keydown:c->log#a" data-hotkey-label="Given"></p>
    <button data-hotkey="d" data-hotkey-command="send" data-action="keydown:d->log#a keydown:e->log#remove">Send</button>`);
  assert.deepEqual((await labelsOn(page)).sort(), ['a: Mark as read', 'b: Save', 'c: Given', 'd: Send', 'e: Remove']);
});

test('it follows the attribute, moves, and what is declared later', async () => {
  const page = await showApp(`${PLAIN}<main></main><p data-action="keydown:x@window->log#remove"></p>`);
  const steps = [
    [() => document.body.toggleAttribute('data-hotkey-stimulus'), ['x: Remove']],
    [() => void (window.undo = KeyboardElements.register({ keys: 'x', label: 'Own' })), ['x: Own']],
    [() => window.undo(), ['x: Remove']],
    [() => document.body.toggleAttribute('data-hotkey-stimulus'), []],
    [() => document.querySelector('main').toggleAttribute('data-hotkey-stimulus'), []],
    [() => document.querySelector('main').append(document.querySelector('p')), ['x: Remove']],
    [() => document.querySelector('p').setAttribute('data-hotkey-stimulus', 'false'), []],
  ];
  for (const [change, labels] of steps) {
    await page.evaluate(change);
    assert.deepEqual(await labelsOn(page), labels, String(change));
  }
});

test('it follows Turbo’s visits, cache, morphs and streams', async () => {
  const head = `${site.script()}${APPLICATION}${TURBO}<meta name="turbo-refresh-method" content="morph">`;
  const other = site.serveMarkup(`${head}${OPTED_IN}<p data-action="keydown:y->log#b"></p>`);
  const page = await site.show(`${head}${OPTED_IN}<p id="p" data-action="keydown:mod+shift+/->log#a"></p>`);
  const navigate = (go, url) => untilEvent(page, 'turbo:load', () => page.evaluate(go, url));
  const PRESSES = 'Control+Shift+Slash y z';

  await navigate((url) => window.Turbo.visit(url), other);
  assert.equal(await callsBy(page, PRESSES), 'b');
  await navigate(() => history.back());
  assert.equal(await callsBy(page, PRESSES), 'a');
  await navigate(() => window.Turbo.visit(location.href, { action: 'replace' }));
  assert.equal(await callsBy(page, PRESSES), 'a');
  await page.evaluate(() =>
    window.Turbo.renderStreamMessage(
      '<turbo-stream action="replace" target="p"><template><p id="new" data-action="keydown:z->log#c"></p></template></turbo-stream>',
    ),
  );
  await page.waitForSelector('#new');
  assert.deepEqual([await callsBy(page, PRESSES), page.problems], ['c', []]);
});

const WARNINGS = {
  'nothing declares': [
    '<p data-action="keydown:ctrl+d->log#a"></p>'.repeat(2),
    'Control+d',
    /data-hotkey="ctrl\+d".*data-hotkey-stimulus/,
  ],
  'nothing declares as a sequence': ['<p data-action="keydown:g_i->log#a"></p>', 'g i', /data-hotkey="g i"/],
  'is declared out of its hearing': [
    '<p data-action="keydown:x->log#a"></p><a data-hotkey="x"></a>',
    'x',
    /on or in its element/,
  ],
  'is declared with mod': [
    '<a data-hotkey="mod+b" data-action="keydown:ctrl+b->log#a"></a>',
    'Control+b',
    /keydown:mod\+b/,
  ],
  'is declared with mod, on a Mac': [
    `<script>KeyboardElements.hotkeys.configure({ platform: 'mac' })</script><a data-hotkey="mod+b" data-action="keydown:ctrl+b->log#a"></a>`,
    'Meta+b',
    /keydown:mod\+b/,
  ],
};

for (const [name, [markup, presses, pattern]] of Object.entries(WARNINGS)) {
  test(`an action for keys that ${name} gives one warning when they are pressed`, async () => {
    const page = await showApp(PLAIN + markup);
    assert.deepEqual([await callsBy(page, 'i d b'), page.problems], ['', []]);
    assert.equal(await callsBy(page, `${presses} ${presses}`), '');
    assert.equal(page.problems.length, 1);
    assert.match(page.problems[0], pattern);
  });
}

test('auto.js warns too, with no shortcut on the page', async () => {
  const page = await showApp(`${PLAIN}<p data-action="keydown:ctrl+d->log#a"></p>`, 'auto');
  await page.waitForSelector('[data-action^="keydown:ctrl-d"]');
  await callsBy(page, 'Control+d');
  assert.match(page.problems.join(), /data-hotkey-stimulus/);
});
