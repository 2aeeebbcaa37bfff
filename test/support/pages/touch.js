import { boardIn } from './board.js';
import { centreOf } from './reading.js';
import { untilFound, untilIdle } from './waiting.js';

export const PHONE = { width: 375, height: 667, hasTouch: true };
export const KIOSK = { width: 1200, height: 800, hasTouch: true };

/** Shows markup on a touch screen, with the whole script. */
export async function showOnTouchScreen(site, markup, viewport = KIOSK) {
  const page = await site.newPage();
  await page.setViewport(viewport);
  await page.goto(site.serveMarkup(`<meta name="viewport" content="width=device-width">${site.script()}${markup}`));
  return page;
}

/** Touches an element where it is, and waits for all that follows a touch, its click included. */
export async function touch(page, selector) {
  await page.touchscreen.tap(...(await centreOf(await untilFound(page, selector))));
  await untilIdle(page);
}

export async function touchField(page, selector = 'input') {
  await page.$eval(selector, (field) => field.scrollIntoViewIfNeeded());
  await touch(page, selector);
  await boardIn(page);
}

/** `touchCaps(page, 'KeyA Enter')` */
export async function touchCaps(page, codes) {
  for (const code of codes.split(' ')) {
    await boardIn(page);
    await touch(page, `>>> key-cap[code=${code}]`);
  }
}

/** Runs in the page. */
const capsOf = (board) => [...board.shadowRoot.querySelectorAll('key-cap')];

/** What the caps of the page's board show, row by row. */
export async function legendsOn(page) {
  const caps = await (await boardIn(page)).evaluateHandle(capsOf);
  return caps.evaluate((all) => all.map(({ textContent }) => textContent).join(' '));
}

/** Touches the caps that show these texts: `touchLegends(page, 'ñ á')`. */
export async function touchLegends(page, legends) {
  for (const legend of legends.split(' ')) {
    const caps = await (await boardIn(page)).evaluateHandle(capsOf);
    const cap = await caps.evaluateHandle((all, text) => all.find((one) => one.textContent === text), legend);
    await page.touchscreen.tap(...(await centreOf(cap)));
    await untilIdle(page);
  }
}

export const focusedId = (page) => page.evaluate(() => document.activeElement.id);
export const valuesOn = (page) => page.$$eval('input, textarea', (fields) => fields.map(({ value }) => value));
