import { inspect } from 'node:util';
import { chromeLauncher } from '@web/test-runner-chrome';
import { sendMousePlugin } from '@web/test-runner-commands/plugins';
import puppeteer from 'puppeteer-core';
import { firefoxOptions, quickChromiumOptions } from './scripts/lib/browsers.mjs';
import { oldChromium, startOldFirefoxDriver } from './scripts/lib/old-browsers.mjs';
import { freePort } from './scripts/lib/serve.mjs';
import { startWebKitDriver } from './scripts/lib/webkit.mjs';
import { browserReporter } from './scripts/test/browser-reporter.mjs';
import { realKeysPlugin } from './scripts/test/real-keys-plugin.mjs';
import { PATIENCE } from './test/support/until.js';

// The runner buffers the console, and may end before it has printed why.
const printAtOnce = (error) => process.stderr.write(`${inspect(error)}\n`);
process.on('uncaughtExceptionMonitor', printAtOnce);

async function byWebDriver(options) {
  // This launcher never awaits its driver's answer to a navigation, so an error in that would end the whole run.
  // The page itself tells that it has started, and a file whose page does not still fails.
  process.on('unhandledRejection', printAtOnce);
  const { webdriverLauncher } = await import('@web/test-runner-webdriver');
  return webdriverLauncher(options);
}

const LAUNCHERS = {
  chromium: async () => chromeLauncher({ puppeteer, launchOptions: await quickChromiumOptions() }),
  firefox: () => chromeLauncher({ puppeteer, launchOptions: firefoxOptions() }),
  webkit: async () => byWebDriver(await startWebKitDriver()),
  'chromium-109': async () => chromeLauncher(await oldChromium()),
  'firefox-115': async () => byWebDriver(await startOldFirefoxDriver()),
};

/** The tests run the files that we ship, found as an import map would find them. */
const SHIPPED = {
  'keyboard-elements': '/dist/keyboard-elements.esm.js',
  'keyboard-elements/testing': '/dist/lib/entries/testing.js',
};

const shippedFilesPlugin = {
  name: 'shipped-files',
  resolveImport: ({ source }) => SHIPPED[source],
};

export default {
  files: 'test/browser/**/*.test.js',
  browsers: [await LAUNCHERS[process.env.ENGINE ?? 'chromium']()],
  // Real keys go to the one page that has the focus.
  concurrency: 1,
  // The runner listens on every interface for `localhost` and `127.0.0.1`, but not for this spelling.
  hostname: '127.1',
  // Left to themselves, runners that start together all choose the same one.
  port: await freePort(),
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  plugins: [shippedFilesPlugin, realKeysPlugin, sendMousePlugin()],
  // By itself, as with `--manual` for debugging, the runner has no parent to report to.
  ...(process.send && { reporters: [browserReporter] }),
  testFramework: { config: { timeout: 2 * PATIENCE, fgrep: process.env.TEST_NAME } },
  browserStartTimeout: 3 * PATIENCE,
  testsStartTimeout: 2 * PATIENCE,
  testsFinishTimeout: 20 * PATIENCE,
};
