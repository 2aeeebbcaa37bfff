import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { startDriver, startUntilExit } from './webdriver.mjs';

const subfolders = (folder, pattern) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

const findMiniBrowser = () =>
  subfolders('/usr/lib', /-linux-gnu$/)
    .flatMap((folder) => subfolders(folder, /^webkit/))
    .map((folder) => join(folder, 'MiniBrowser'))
    .find(existsSync);

/** Starts WebKitGTK's driver on a virtual screen, and returns the WebdriverIO options that reach it. */
export async function startWebKitDriver() {
  const screen = startUntilExit('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const display = String(await once(screen.stdout, 'data')).trim();
  // The screen has no GPU, and emulating one for painting costs a quarter more.
  const env = { DISPLAY: `:${display}`, LANG: 'C.UTF-8', NO_AT_BRIDGE: '1', WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' };
  return {
    ...(await startDriver('WebKitWebDriver', env)),
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
    },
  };
}
