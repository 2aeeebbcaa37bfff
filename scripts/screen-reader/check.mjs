// Usage: check.mjs [SCENE…]
// Presses real keys in Chromium, and compares what a real Orca says with walk.mjs.
import assert from 'node:assert/strict';
import { buildIfStale } from '../build/stamp.mjs';
import { Checklist } from '../lib/checklist.mjs';
import { Desktop, missingPackages } from './desktop.mjs';
import { Orca } from './orca.mjs';
import { SCENES } from './walk.mjs';

function giveUp(reason) {
  console.error(reason);
  process.exit(1);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
if (!names.every((name) => Object.hasOwn(SCENES, name))) giveUp(`The scenes are: ${Object.keys(SCENES).join(' ')}`);
const missing = missingPackages();
if (missing.length) giveUp(`This needs Debian's packages: apt-get install ${missing.join(' ')}`);

buildIfStale();
// It imports a package that may only just have been installed.
const { openBrowser } = await import('./browser.mjs');

const desktop = new Desktop();
const orca = new Orca();
const checklist = new Checklist();

async function checkSpeech(name, { says, never }) {
  const { heard, all } = await orca.listen((speech) => says.test(speech));
  await checklist.check(`${name}: ${heard}`, () => {
    assert.ok(says.test(heard), `Expected ${says} in: ${all}`);
    assert.ok(!never?.test(all), `Did not expect ${never} in: ${all}`);
  });
}

async function walkThrough(name, browser) {
  const { page, steps } = SCENES[name];
  await browser.show(page);
  await checkSpeech(name, { says: /heading/ });
  for (const [keys, says, never] of steps) {
    desktop.press(keys.split(' '));
    await checkSpeech(`${name}, ${keys}`, { says, never });
  }
}

try {
  await desktop.open();
  await orca.start(desktop);
  const browser = await openBrowser(desktop);
  await orca.listen((speech) => speech.includes('Chromium'));
  for (const name of names) await walkThrough(name, browser);
  await browser.close();
  checklist.report();
} catch (error) {
  giveUp(error);
}
// The desktop's programs end with this process.
process.exit();
