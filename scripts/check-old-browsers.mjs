// Runs browser tests in the oldest browsers that we support. Usage: check-old-browsers.mjs [WORD…]
import { node } from './lib/run.mjs';

const USUAL_FILES = ['main-page', 'pop-up/', 'help/', 'typing/composing', 'typing/method-on'].map(
  (name) => `test/browser/${name}`,
);
const words = process.argv.length > 2 ? process.argv.slice(2) : USUAL_FILES;

node('scripts/test.mjs', '--engines=chromium-109,firefox-115', ...words);
