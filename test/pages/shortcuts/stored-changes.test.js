// What a visitor has changed on one page of a site, as its other pages meet it.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { firedBy, pressKeys } from '../../support/pages/keys.js';
import { stallingMirror } from '../../support/pages/mirror.js';
import { moduleTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilEvent, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

const KEY = 'keyboard-elements:keymap';
const CHANGES = JSON.stringify({ version: 1, singleKeys: false, commands: { go: 'alt+g' } });
const BUTTONS = '<button data-hotkey="s">Star</button><button data-hotkey="g" data-hotkey-command="go">Go</button>';

const storing = (text, key = KEY) => `<script>localStorage['${key}'] = ${JSON.stringify(text)}</script>`;
const BLOCKING = `<script>Object.defineProperty(window, 'localStorage', { get() { throw new Error('Denied.'); } })</script>`;
const LOGGING = `<script>heard = []; addEventListener('keymap-change', ({ detail }) => heard.push(detail.changes))</script>`;

const storedOn = (page) => page.evaluate(() => ({ ...localStorage }));
const areChangesInForce = async (page) => [await firedBy(page, 's g'), await firedBy(page, 'Alt+g')];
const IN_FORCE = [[], ['g']];
const NOT_IN_FORCE = [['s', 'g'], []];

async function show(markup) {
  const page = await site.show(markup + BUTTONS);
  await untilQuiet(page);
  return page;
}

/** Opens another tab, does something there, and comes back once the page has heard of it. */
async function inOtherTab(page, action, ...values) {
  const other = await site.show('');
  await untilEvent(page, 'storage', () => other.evaluate(action, ...values));
  await page.bringToFront();
  await untilQuiet(page);
}

const storeInOtherTab = (page) => inOtherTab(page, (key, text) => localStorage.setItem(key, text), KEY, CHANGES);

const SCRIPTS = {
  'auto.js': site.script('auto'),
  'hotkey-listener.js': site.script('hotkey-listener'),
  'keyboard-elements.js': site.script(),
  "the package's listener": moduleTag(site, "import 'keyboard-elements/hotkey-listener';"),
};

for (const [name, script] of Object.entries(SCRIPTS)) {
  describe(`with ${name} and no help`, () => {
    test('stored changes are in force', async () => {
      assert.deepEqual(await areChangesInForce(await show(storing(CHANGES) + script)), IN_FORCE);
    });

    test('other tabs are followed', async () => {
      const page = await show(script);
      await storeInOtherTab(page);
      assert.deepEqual(await areChangesInForce(page), IN_FORCE);
      await inOtherTab(page, () => localStorage.clear());
      assert.deepEqual(await areChangesInForce(page), NOT_IN_FORCE);
    });

    test('a page that names a key keeps to that', async () => {
      const page = await show(
        `${storing(CHANGES)}${LOGGING}${script}<hotkey-listener storage="own"></hotkey-listener>`,
      );
      assert.deepEqual(await areChangesInForce(page), NOT_IN_FORCE);
      assert.deepEqual([await storedOn(page), await page.evaluate(() => window.heard)], [{ [KEY]: CHANGES }, []]);
    });

    test('blocked storage and damaged data give no warning', async () => {
      for (const before of [BLOCKING, storing('{')]) {
        const page = await show(before + script);
        assert.deepEqual([await areChangesInForce(page), page.problems], [NOT_IN_FORCE, []]);
      }
    });
  });
}

describe('auto.js', () => {
  test('downloads no keymaps for a visitor with nothing stored', async () => {
    const { requests } = await show(site.script('auto'));
    assert.ok(!requests.some((request) => /keymaps/.test(request.url())));
  });

  test('holds a first press until the changes are in force', async (context) => {
    const { autoScript, untilAsked, release } = stallingMirror(site, context, /keymaps/);
    const logging = '<script>fired = []; addEventListener("hotkey", ({ detail }) => fired.push(detail.key))</script>';
    const page = await site.show(storing(CHANGES) + logging + BUTTONS + autoScript);
    await untilAsked();
    await pressKeys(page, 's Alt+g');
    release();
    await untilQuiet(page);
    assert.deepEqual(await page.evaluate(() => window.fired), ['g']);
  });

  test('finds changes that were stored beside damaged data', async () => {
    const page = await show(storing('{') + storing(CHANGES, `${KEY}:1`) + site.script('auto'));
    assert.deepEqual(await areChangesInForce(page), IN_FORCE);
  });
});

for (const [name, help] of Object.entries({ 'no help': '', 'plain help': '<hotkey-help></hotkey-help>' })) {
  test(`with ${name}, a page's own changes are not stored, and stay over another tab's`, async () => {
    const page = await show(LOGGING + site.script() + help);
    await page.evaluate(() => {
      KeyboardElements.hotkeys.keymap.changes = { commands: { go: 'alt+x' } };
      KeyboardElements.hotkeys.keymap.set('go', 'alt+y');
    });
    assert.deepEqual(await storedOn(page), {});
    await storeInOtherTab(page);
    assert.deepEqual([await firedBy(page, 's Alt+g'), await firedBy(page, 'Alt+y')], [[], ['g']]);
    assert.deepEqual([await storedOn(page), await page.evaluate(() => window.heard.length)], [{ [KEY]: CHANGES }, 2]);
  });
}

test("a key that is named late gets the page's own changes, and none from the default key", async () => {
  const page = await show(storing(CHANGES) + site.script());
  await page.evaluate(() => {
    KeyboardElements.hotkeys.keymap.set('s', 'x');
    document.body.insertAdjacentHTML('beforeend', '<hotkey-listener storage="own"></hotkey-listener>');
  });
  assert.deepEqual(await storedOn(page), { [KEY]: CHANGES, own: '{"version":1,"commands":{"s":"x"}}' });
});

describe('the switch for single keys', () => {
  const turnOff = (page) => page.evaluate(() => (KeyboardElements.hotkeys.keymap.singleKeys = false));
  const KEYS_BY_MARKUP = {
    '<hotkey-help></hotkey-help>': [KEY],
    '<span data-hotkey-help></span>': [KEY],
    '<span data-hotkey-help data-hotkey-help-storage="own"></span>': ['own'],
    '<span data-hotkey-help data-hotkey-help-keymap="" data-hotkey-help-storage="own"></span>': [],
    '<hotkey-help keymap="" editable storage="own"></hotkey-help>': [],
    '': [],
  };

  for (const [markup, keys] of Object.entries(KEYS_BY_MARKUP)) {
    test(`is stored under ${keys[0] ?? 'no key'} with ${markup || 'no help'}`, async () => {
      const page = await show(site.script('hotkey-listener') + markup);
      await turnOff(page);
      const expected = keys.map((key) => [key, '{"version":1,"singleKeys":false,"commands":{}}']);
      assert.deepEqual(Object.entries(await storedOn(page)), expected);
    });
  }

  test('makes plain help warn of blocked storage only once it is used', async () => {
    const page = await show(`${BLOCKING}${site.script()}<hotkey-help></hotkey-help>`);
    assert.deepEqual(page.problems, []);
    await turnOff(page);
    assert.deepEqual(await firedBy(page, 's'), []);
    assert.match(page.problems.join(), /won't last/);
  });
});
