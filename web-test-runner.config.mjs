import { chromeLauncher } from '@web/test-runner-chrome';
import { sendMousePlugin } from '@web/test-runner-commands/plugins';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from './scripts/lib/browsers.mjs';
import { oldChromium, startOldFirefoxDriver } from './scripts/lib/old-browsers.mjs';
import { startWebKitDriver } from './scripts/lib/webkit.mjs';
import { realKeysPlugin } from './test/support/real-keys-plugin.js';

async function byWebDriver(options) {
  const { webdriverLauncher } = await import('@web/test-runner-webdriver');
  return webdriverLauncher(options);
}

const LAUNCHERS = {
  chromium: async () => chromeLauncher({ puppeteer, launchOptions: await chromiumOptions() }),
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
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  plugins: [shippedFilesPlugin, realKeysPlugin, sendMousePlugin()],
  testFramework: { config: { timeout: 20_000 } },
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
};
