// Each test does what its page of the manual tells the reader to do, and looks for what that promises.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blocksIn } from '../../../scripts/lib/manual.mjs';
import { boardIn, clickCaps } from '../../support/pages/board.js';
import { pressKeys, pressOnOtherLayout, typeKeys } from '../../support/pages/keys.js';
import { addressOfPage, addressOfRails, addressOfTutorial, railsPins } from '../../support/pages/manual.js';
import { textOf, textsOf, valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { KIOSK, focusedId, touchCaps, touchField, touchLegends, valuesOn } from '../../support/pages/touch.js';
import { advanceClock, untilDrawn, untilFound, untilQuiet } from '../../support/pages/waiting.js';
import { until } from '../../support/until.js';

const site = await siteForTests();

async function open(address, viewport = KIOSK) {
  const page = await site.newPage();
  await page.setViewport(viewport);
  await page.goto(address);
  await untilQuiet(page);
  await untilDrawn(page);
  return page;
}

const openRecipe = (name) => open(addressOfPage(site, `docs/recipes/${name}.md`));
const untilHelpLists = async (page, labels) => {
  for (const label of labels) await untilFound(page, `hotkey-help >>> ::-p-text(${label})`);
};
const clickText = async (page, text) => (await untilFound(page, `hotkey-help >>> button::-p-text(${text})`)).click();

test('the README’s snippet works from a file', async () => {
  const page = await open(addressOfPage(site, 'README.md'));
  await pressKeys(page, '/');
  assert.equal(await focusedId(page), 'note');
  await clickCaps(page, 'KeyL KeyF');
  assert.deepEqual([page.url().split(':')[0], await valueOf(page, '#note'), page.problems], ['file', 'да', []]);
});

test('tutorial 1: N goes to the field, and then types', async () => {
  const page = await open(addressOfTutorial(1));
  await pressKeys(page, 'n n');
  assert.deepEqual([await valueOf(page), page.problems], ['n', []]);
});

test('tutorial 2: the cap shows N', async () => {
  const page = await open(addressOfTutorial(2));
  assert.deepEqual([await textsOf(page, 'key-cap >>> kbd'), page.problems], [['N'], []]);
});

test('tutorial 3: actions add and remove, on a Russian keyboard too', async () => {
  const page = await open(addressOfTutorial(3));
  await typeKeys(page, 'nMilk');
  await pressKeys(page, 'Control+Enter');
  assert.deepEqual(await textsOf(page, 'li'), ['Bread', 'Milk']);
  await page.click('h1');
  await pressOnOtherLayout(page, { key: 'ч', code: 'KeyX' });
  assert.deepEqual([await textsOf(page, 'li'), page.problems], [['Bread'], []]);
});

test('tutorial 4: help lists the three, and moves one for good', async () => {
  const page = await open(addressOfTutorial(4));
  await pressKeys(page, '?');
  await untilHelpLists(page, ['New item', 'Add item', 'Remove item']);
  await (await untilFound(page, 'hotkey-help >>> [part~=row] button:has([keys=n])')).click();
  await pressKeys(page, 'a');
  await advanceClock(page, 1000);
  await page.reload();
  await untilDrawn(page);
  assert.deepEqual(await textsOf(page, 'p > key-cap >>> kbd'), ['A']);
  await pressKeys(page, '?');
  await clickText(page, 'Reset all');
  await until(async () => (await textOf(page, 'p > key-cap >>> kbd')) === 'N', 'the cap to say N');
  assert.deepEqual(page.problems, []);
});

test('tutorial 5: the board types tea, and fires the shortcut', async () => {
  const page = await open(addressOfTutorial(5));
  await clickCaps(page, 'KeyX KeyF KeyQ ControlLeft Enter');
  assert.deepEqual([await textsOf(page, 'li'), page.problems], [['Bread', 'чай'], []]);
});

test('the list is worked by keys', async () => {
  const page = await openRecipe('list');
  await pressKeys(page, 'j j s');
  assert.deepEqual(await textsOf(page, 'li:has([aria-pressed=true]) span'), ['The meeting has moved']);
  await pressKeys(page, 'e');
  assert.deepEqual([await focusedId(page), await page.$('#message-1')], ['message-2', null]);
  assert.deepEqual(await textsOf(page, 'p > key-cap >>> kbd'), ['J', 'K']);
  await pressKeys(page, '?');
  await untilHelpLists(page, ['Star', 'Archive']);
  assert.deepEqual(page.problems, []);
});

test('a guest checks in at the kiosk by touch, with no server', async () => {
  const page = await openRecipe('kiosk');
  await touchField(page);
  await touchCaps(page, 'KeyX KeyK Enter KeyA KeyN Space KeyL KeyI Enter Numpad4 NumpadEnter Numpad1');
  assert.deepEqual(await valuesOn(page), ['XK', 'An Li', '4', '1']);
  await touchCaps(page, 'NumpadEnter');
  assert.deepEqual([await textOf(page, '#thanks'), await valuesOn(page)], ['Welcome, An Li.', ['', '', '', '']]);
  await typeKeys(page, 'b7');
  assert.deepEqual([await valueOf(page), page.url().split(':')[0], page.problems], ['b7', 'file', []]);
});

test('a scanner’s code goes in as it is under the Ukrainian keyboard, and its Enter moves on', async () => {
  const page = await openRecipe('kiosk');
  await boardIn(page);
  await page.click('key-board >>> button[lang=uk]');
  await boardIn(page);
  await typeKeys(page, 'Ab12\n');
  await touchCaps(page, 'KeyS');
  assert.deepEqual([await valuesOn(page), page.problems], [['Ab12', 'І', '', ''], []]);
});

test('each answer of the quiz gets its own letters', async () => {
  const page = await openRecipe('accents');
  for (const [lang, before, letter, after] of [
    ['es', 'ma', 'ñ', 'ana'],
    ['fr', 'c', 'œ', 'ur'],
    ['de', 'Stra', 'ß', 'e'],
  ]) {
    await touchField(page, `input[lang=${lang}]`);
    await untilQuiet(page);
    await typeKeys(page, before);
    await touchLegends(page, letter);
    await typeKeys(page, after);
  }
  assert.deepEqual([await page.$$eval('input:valid', (all) => all.length), page.problems], [3, []]);
});

test('the dictionary is searched in English, and in Russian from Latin letters', async () => {
  const page = await openRecipe('dictionary');
  const found = () => textsOf(page, 'li:not([hidden]) b');
  await typeKeys(page, '/house');
  assert.deepEqual([await found(), await page.$('key-board')], [['дом'], null]);
  await pressKeys(page, 'Control+a Backspace');
  await page.click('[data-key-board-toggle]');
  await boardIn(page);
  await typeKeys(page, 'shk');
  assert.deepEqual([await valueOf(page), await found(), page.problems], ['шк', ['школа', 'шкаф'], []]);
});

test('the cheat sheet shows each system’s keys, and binds none', async () => {
  const page = await openRecipe('cheat-sheet');
  const keysOfRedo = async () => {
    const rows = await page.$$('hotkey-help >>> [part~=row]');
    const names = await Promise.all(rows.map((row) => row.evaluate(({ textContent }) => textContent)));
    const redo = rows[names.findIndex((name) => name.includes('Redo'))];
    return redo && (await textsOf(redo, 'key-cap >>> kbd')).join('');
  };
  await until(async () => (await keysOfRedo()) === 'CtrlY', 'Ctrl+Y');
  await page.select('#platform', 'mac');
  await until(async () => (await keysOfRedo()) === '⇧⌘Z', '⇧⌘Z');
  const bound = await page.evaluate(async () => (await KeyboardElements.load()).hotkeys.list().map(({ keys }) => keys));
  assert.deepEqual([bound.includes('mod+f'), page.problems], [false, []]);
});

test('the files that the Rails recipe copies are those that its pins would save', () => {
  const [, names] = /importmap pin (.+)/.exec(blocksIn('docs/recipes/rails.md', 'sh').join(''));
  const saved = names.split(' ').map((name) => [name, import.meta.resolve(name).split('/dist/')[1]]);
  assert.deepEqual(railsPins(), saved);
});

test('the Rails recipe works with its own pins and controller', async () => {
  const page = await open(addressOfRails(site));
  await pressKeys(page, 'Control+d n n g t Control+d ?');
  assert.deepEqual(await textsOf(page, 'section li'), ['Tea', 'Tea']);
  await untilHelpLists(page, ['Remove', 'Go to top', 'Add tea']);
  await pressKeys(page, 'Escape');
  await page.click('input');
  await untilFound(page, '>>> key-cap[code=KeyA]');
  await clickCaps(page, 'KeyA');
  assert.deepEqual([await valueOf(page, 'input'), page.problems], ['ф', []]);
});

// `npm run check:wordpress` writes the whole post, shortcodes too, in a real WordPress.
test('the WordPress recipe’s block has a shortcut and a board', async () => {
  const page = await open(site.serveMarkup(site.script('auto') + blocksIn('docs/recipes/wordpress.md', 'html')[0]));
  await pressKeys(page, 'a');
  assert.equal(await focusedId(page), 'answer');
  await clickCaps(page, 'KeyL KeyF');
  assert.deepEqual([await valueOf(page, '#answer'), page.problems], ['да', []]);
});
