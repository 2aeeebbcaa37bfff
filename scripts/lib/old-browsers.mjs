// The real Chromium 109 and Firefox 115, for Linux. Each is fetched into `.cache/` when first asked for.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromiumOptions } from './browsers.mjs';
import { ROOT, run } from './run.mjs';
import { startDriver } from './webdriver.mjs';

/** Neither Debian nor conda-forge has this version, and this package holds a headless build of it. */
const CHROMIUM_PACKAGE = '@sparticuz/chromium';
const CHROMIUM_FOLDER = join(ROOT, '.cache/chromium-109');
const FIREFOX_FOLDER = join(ROOT, '.cache/firefox-115');

/** Today's Puppeteer can't drive this Chromium, so it comes with the one of its time. */
export async function oldChromium() {
  const executablePath = join(CHROMIUM_FOLDER, 'chromium');
  if (!existsSync(executablePath)) {
    const packages = [`${CHROMIUM_PACKAGE}@109.0.6`, 'puppeteer-core@19.6.3'];
    run('npm', ['install', '--prefix', CHROMIUM_FOLDER, '--no-audit', '--no-fund', ...packages]);
    // Left to itself, the package unpacks every version to one place.
    const packed = readFileSync(join(CHROMIUM_FOLDER, 'node_modules', CHROMIUM_PACKAGE, 'bin/chromium.br'));
    writeFileSync(executablePath, brotliDecompressSync(packed), { mode: 0o755 });
  }
  const puppeteer = createRequire(join(CHROMIUM_FOLDER, 'package.json'))('puppeteer-core');
  return { puppeteer, launchOptions: { ...(await chromiumOptions()), executablePath, headless: true } };
}

/** Puppeteer can't drive a Firefox this old, so these are WebdriverIO's options. */
export async function startOldFirefoxDriver() {
  const driver = join(FIREFOX_FOLDER, 'bin/geckodriver');
  if (!existsSync(driver)) {
    run('micromamba', ['create', '-y', '-p', FIREFOX_FOLDER, '-c', 'conda-forge', 'firefox=115', 'geckodriver=0.35']);
  }
  return {
    ...(await startDriver(driver)),
    capabilities: {
      browserName: 'firefox',
      'wdio:enforceWebDriverClassic': true,
      'moz:firefoxOptions': {
        binary: join(FIREFOX_FOLDER, 'bin/FirefoxApp/firefox'),
        args: ['-headless'],
        prefs: { 'network.dns.disabled': true },
      },
    },
  };
}
