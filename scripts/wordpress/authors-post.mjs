// A post that an author writes in the block editor, and what a visitor then gets.
import assert from 'node:assert/strict';
import { untilFound } from '../../test/support/pages/waiting.js';

export const POST = {
  paragraphs: [
    'Press [key-cap keys="mod+k"] to search.',
    '[key-board layout="ru" for="answer" latin readonly="false" onclick="alert(1)" sounds="/{name}"]',
    `[key-cap keys='a' lang='en" onfocus="alert(1)']`,
    '[hotkey-help]',
  ],
  html: '<textarea id="answer" data-hotkey="a" data-hotkey-label="Answer"></textarea>',
};

/** An administrator's comment keeps its attributes, as a visitor's would on a site that allows them. */
export const COMMENT = '</div><a href="#trap" data-hotkey="x">Trap</a>';

const attributesOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((element) => element.getAttributeNames().sort().join(' ')));

/** In order, on one page. */
export const CHECKS = {
  async 'a cap in a paragraph is drawn'(page) {
    await untilFound(page, 'p key-cap >>> kbd');
    assert.deepEqual(await page.$$eval('[keys="mod+k"] >>> kbd', (all) => all.map((key) => key.textContent)), [
      'Ctrl',
      'K',
    ]);
  },
  async 'only listed attributes get through, and escaped'(page) {
    assert.deepEqual(await attributesOf(page, 'key-board'), ['for latin layout']);
    assert.deepEqual(await attributesOf(page, '[keys=a]'), ['keys lang']);
  },
  async 'a shortcut in a comment does nothing'(page) {
    await page.waitForSelector('#answer[aria-keyshortcuts]');
    await page.waitForSelector('[data-hotkey-ignore] [data-hotkey=x]');
    await page.keyboard.press('x');
    assert.equal(await page.evaluate(() => location.hash), '');
  },
  async 'help opens, and lists the shortcut'(page) {
    await page.waitForSelector('hotkey-help:defined');
    await page.keyboard.press('?');
    await untilFound(page, 'hotkey-help >>> dialog[open] [part~=row]');
    assert.match(await page.$eval('hotkey-help >>> dialog', (dialog) => dialog.textContent), /Answer/);
    await page.keyboard.press('Escape');
  },
  async "the author's shortcut focuses the field, and the board types there"(page) {
    await page.keyboard.press('a');
    assert.equal(await page.evaluate(() => document.activeElement.id), 'answer');
    await page.$eval('key-board', (board) => board.ready);
    await page.click('.entry-content key-board >>> key-cap[code=KeyL]');
    assert.equal(await page.$eval('#answer', (field) => field.value), 'д');
  },
  'nothing is reported'(page) {
    assert.deepEqual(page.problems, []);
  },
};
