// The driver's real mouse. After each test it is let go, in a corner.
import { sendMouse } from '@web/test-runner-commands';
import { afterTest } from './each-test.js';
import { boxOf } from './page.js';

let isDown = false;
let hasMoved = false;

/** The runner's own `resetMouse` needs a newer Puppeteer than Chromium 109 can take. */
async function putAway() {
  if (isDown) await mouse.up();
  await sendMouse({ type: 'move', position: [0, 0] });
  hasMoved = false;
}

export const mouse = {
  moveToPoint(x, y) {
    if (!hasMoved) afterTest(putAway);
    hasMoved = true;
    return sendMouse({ type: 'move', position: [Math.round(x), Math.round(y)] });
  },
  moveTo(element) {
    const { x, y, width, height } = boxOf(element);
    return mouse.moveToPoint(x + width / 2, y + height / 2);
  },
  down() {
    isDown = true;
    return sendMouse({ type: 'down' });
  },
  up() {
    isDown = false;
    return sendMouse({ type: 'up' });
  },
};

export async function clickOn(element) {
  await mouse.moveTo(element);
  await mouse.down();
  await mouse.up();
}
