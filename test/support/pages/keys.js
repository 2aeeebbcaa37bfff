import { movesOf } from '../moves.js';

/** `pressKeys(page, 'Control+d g i')` */
export async function pressKeys(page, presses) {
  for (const [move, key] of movesOf(presses)) await page.keyboard[move](key);
}

/** A trusted press that a US layout lacks: `{ key: 'в', code: 'KeyD' }`. */
export async function pressOnOtherLayout(page, key) {
  const session = await page.createCDPSession();
  for (const type of ['keyDown', 'keyUp']) await session.send('Input.dispatchKeyEvent', { type, ...key });
}

/** Presses keys, and returns the `key` of each shortcut that they fire. */
export async function firedBy(page, presses) {
  const fired = await page.evaluateHandle(() => {
    const keys = [];
    addEventListener('hotkey', ({ detail }) => keys.push(detail.key));
    return keys;
  });
  await pressKeys(page, presses);
  return fired.jsonValue();
}

/** Puppeteer's own `type` sends a capital with no Shift, and `remap` goes by position. */
export async function typeKeys(page, keys) {
  const NAMES = { ' ': 'Space', '\n': 'Enter' };
  const presses = [...keys].map((key) => NAMES[key] ?? key.replace(/[A-Z]/, 'Shift+$&'));
  await pressKeys(page, presses.join(' '));
}
