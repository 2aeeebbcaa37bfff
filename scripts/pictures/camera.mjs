import assert from 'node:assert/strict';
import { untilDrawn, untilQuiet } from '../../test/support/pages/waiting.js';

const WIDTH = 720;
const MARGIN = 16;
/** For a snippet, which has no styles of its own. */
const PLAIN_STYLES = `
  body { margin: ${MARGIN}px; font: 16px/1.5 system-ui }
  input, textarea, button { padding: 0.25em 0.5em; font: inherit }
  textarea { box-sizing: border-box; width: 100% }
  label + key-board, textarea + key-board, button + key-board { margin-top: 0.75rem }`;

async function settle(page) {
  await untilQuiet(page);
  await untilDrawn(page);
  await page.evaluate(() => document.fonts.ready);
}

/** Runs in the page. With no doctype, the body itself is as high as the window. */
function heightOfContent() {
  const content = document.createRange();
  content.selectNodeContents(document.body);
  return Math.ceil(content.getBoundingClientRect().bottom);
}

async function capture(site, address, scene, path) {
  const { width = WIDTH, height, act, hasStyles } = scene;
  const page = await site.newPage();
  await page.setViewport({ width, height: height ?? 900 });
  // No key is caught in the middle of its fade.
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(address);
  if (!hasStyles) await page.addStyleTag({ content: PLAIN_STYLES });
  await settle(page);
  await act?.(page);
  await settle(page);
  const clip = height ? undefined : { x: 0, y: 0, width, height: (await page.evaluate(heightOfContent)) + MARGIN };
  await page.screenshot({ path, clip, captureBeyondViewport: false });
  assert.deepEqual(page.problems, []);
  await page.close();
}

/** Plays a scene, on its own page or else on the snippet, and saves what is then on the screen. */
export async function takePicture(site, scene, snippet, path) {
  const shoot = (address) => capture(site, address, scene, path);
  if (scene.withAddress) return scene.withAddress(site, shoot);
  return shoot(scene.address?.(site) ?? site.serveMarkup(site.script() + snippet));
}
