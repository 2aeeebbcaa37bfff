import { pressKeys } from './keys.js';
import { textsOf } from './reading.js';
import { untilDrawn } from './waiting.js';

const KEY_NAMES = { mod: 'Control', ctrl: 'Control', plus: 'NumpadAdd', comma: ',' };

/** `mod+arrowup g` as Puppeteer names the keys. */
const pressesOf = (keys) =>
  keys.replace(
    /[a-z]\w+/g,
    (name) => KEY_NAMES[name] ?? name.replace(/^.|(?<=^arrow|^page)./g, (one) => one.toUpperCase()),
  );

/** Runs in the page: notes shortcuts and caps, and keeps them from leaving it. */
function startLog() {
  const log = [];
  for (const type of ['hotkey', 'key-press']) {
    addEventListener(type, (event) => {
      event.preventDefault();
      log.push(event.detail.key ?? event.detail.text);
    });
  }
  return log;
}

/** Presses the shortcuts of a page with real keys, and clicks a cap of each board. Returns what came of it. */
export async function usePage(page) {
  await page.evaluate(() => KeyboardElements.load().then(() => undefined));
  await untilDrawn(page);
  const log = await page.evaluateHandle(startLog);
  const caps = await textsOf(page, 'key-cap >>> kbd');
  const actions = await page.$$eval('[data-action]', (all) => all.map(({ dataset }) => dataset.action));

  for (const board of await page.$$('key-board')) {
    const cap = (await board.$('key-cap')) ?? (await board.$('>>> key-cap[code=KeyA], key-cap[code=Numpad1]'));
    if (await cap?.isVisible()) await cap.click();
  }

  const shortcuts = await page.evaluate(() => KeyboardElements.hotkeys.list().flatMap(({ keys }) => keys.split(', ')));
  for (const keys of shortcuts.filter((one) => /^[\w+ /?.]+$/.test(one)).sort()) {
    await page.evaluate(() => document.activeElement.blur());
    await pressKeys(page, `${pressesOf(keys)} Escape`);
  }

  const problems = page.problems.filter((text) => !text.startsWith('Failed to load resource')).length;
  return { shortcuts, caps, actions, heard: await log.jsonValue(), problems };
}
