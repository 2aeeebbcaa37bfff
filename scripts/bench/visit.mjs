// What a first visit feels like on a slow phone: how long until our part of the page works, and how far the rest jumps.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { HOLD_PLACE } from '../lib/held-place.mjs';
import { ROOT } from '../lib/run.mjs';
import { serve } from '../lib/serve.mjs';
import { bundle, firstReleaseFolder, printTable } from './harness.mjs';

/** Lighthouse's figures for a phone: 150 ms a request, 1.6 Mbit/s down and 750 kbit/s up. */
const NETWORK = { latency: 150, download: 1_600_000 / 8, upload: 750_000 / 8 };
const CPU_SLOWDOWN = 4;
const ROUNDS = 3;

const TEXT = 'Some of the text of the page, which a visitor has begun to read. '.repeat(8);
const TEXT_BELOW = `<p>${TEXT}</p>`.repeat(6);

const script = (path) => `<script src="${path}" defer></script>`;
const AUTO = script('/dist/auto.js');
const WHOLE = script('/dist/keyboard-elements.js');
const WHOLE_AT_ONCE = WHOLE.replace(' defer', '');
const FIRST_RELEASE = script('/0.1.0/keyboard-elements.js');

const PEERS = {
  'github-hotkey.js': `import { install } from '@github/hotkey';
    for (const element of document.querySelectorAll('[data-hotkey]')) install(element);`,
  'mousetrap.js': `import Mousetrap from 'mousetrap';
    Mousetrap.bind('j', () => document.querySelector('button').click());`,
  'simple-keyboard.js': `import { SimpleKeyboard } from 'simple-keyboard/build/index.modern.esm.js';
    new SimpleKeyboard({ layout: { default: [
      'ё 1 2 3 4 5 6 7 8 9 0 - = {bksp}', '{tab} й ц у к е н г ш щ з х ъ |', '{lock} ф ы в а п р о л д ж э {enter}',
      '{shift} я ч с м и т ь б ю . {shift}', '.com @ {space}',
    ] } });`,
};

/** Runs in the page. Presses the shortcut again and again, until that clicks its button. */
async function untilShortcutWorks() {
  let isClicked = false;
  addEventListener('click', () => (isClicked = true));
  const init = { key: 'j', code: 'KeyJ', keyCode: 74, charCode: 106, bubbles: true, cancelable: true };
  while (!isClicked) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    for (const type of ['keydown', 'keypress', 'keyup']) document.body.dispatchEvent(new KeyboardEvent(type, init));
  }
}

/** Runs in the page. Waits for the end of the first frame in which `#ours` shows a legend, in any shadow root. */
async function untilPainted(legend) {
  const shadowsIn = (root) => [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  const shows = (root) => legend.test(root.textContent) || shadowsIn(root).some(shows);
  do {
    await new Promise(requestAnimationFrame);
  } while (!shows(document.querySelector('#ours')));
  await new Promise((resolve) => setTimeout(resolve));
}

/** Runs in the page. The sum of all its layout shifts so far. */
function layoutShift() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
}

const BUTTON = '<button data-hotkey="j">Next</button>';
const BOARD = '<key-board layout="ru"></key-board>';
const capInText = (fallback = '') => `<p>Press <key-cap keys="ctrl+d">${fallback}</key-cap> to remove it. ${TEXT}</p>`;

/** Each contender is what the page has in its head, and what in its body. */
const VISITS = {
  'a working shortcut': {
    wait: `(${untilShortcutWorks})()`,
    contenders: {
      '@github/hotkey': [script('/peers/github-hotkey.js'), BUTTON],
      Mousetrap: [script('/peers/mousetrap.js'), BUTTON],
      'auto.js': [AUTO, BUTTON],
      'hotkey-listener.js': [script('/dist/hotkey-listener.js'), BUTTON],
      '0.1.0, hotkey-listener.js': [script('/0.1.0/hotkey-listener.js'), BUTTON],
    },
  },
  'a drawn Russian board': {
    wait: `(${untilPainted})(/й/i)`,
    contenders: {
      'simple-keyboard': [
        `<link rel="stylesheet" href="/simple-keyboard/index.css">${script('/peers/simple-keyboard.js')}`,
        '<div class="simple-keyboard"></div>',
      ],
      'auto.js': [AUTO, BOARD],
      'with layouts/ru.js, its place held': [HOLD_PLACE + AUTO + script('/dist/layouts/ru.js'), BOARD],
      'data-key-board, its place held': [HOLD_PLACE + AUTO, '<div data-key-board="ru"></div>'],
      'keyboard-elements.js': [WHOLE, BOARD],
      'the same, not deferred': [WHOLE_AT_ONCE, BOARD],
      '0.1.0': [FIRST_RELEASE, BOARD],
    },
  },
  'a drawn inline cap': {
    wait: `(${untilPainted})(/CtrlD|⌃D/)`,
    contenders: {
      'auto.js': [AUTO, capInText()],
      'auto.js, with text in the cap': [AUTO, capInText('Ctrl + D')],
      'keyboard-elements.js, not deferred': [WHOLE_AT_ONCE, capInText()],
      '0.1.0': [FIRST_RELEASE, capInText()],
    },
  },
};

/** A route that sends `read(name)` gzipped. Each file is compressed once, so that later visits don't wait for that. */
function gzippedRoute(prefix, read) {
  const bodies = new Map();
  return (request, response) => {
    const name = new URL(request.url, 'http://127.0.0.1').pathname.slice(prefix.length);
    if (!bodies.has(name)) bodies.set(name, gzipSync(read(name), { level: 9 }));
    const type = { css: 'text/css', html: 'text/html', js: 'text/javascript' }[name.split('.').at(-1)];
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'content-encoding': 'gzip' });
    response.end(bodies.get(name));
  };
}

async function serveGzipped(pages) {
  const peers = {};
  for (const [name, source] of Object.entries(PEERS)) peers[name] = await bundle(source);
  const fromFolder = (folder) => (name) => readFileSync(join(folder, name));
  const readers = {
    '/dist/': fromFolder(join(ROOT, 'dist')),
    '/0.1.0/': fromFolder(firstReleaseFolder()),
    '/simple-keyboard/': fromFolder(join(ROOT, 'node_modules/simple-keyboard/build/css')),
    '/peers/': (name) => peers[name],
    '/pages/': (name) => pages.get(name),
  };
  const routes = Object.entries(readers).map(([prefix, read]) => [prefix, gzippedRoute(prefix, read)]);
  return serve(Object.fromEntries(routes));
}

const pageOf = ([head, body], wait) => `<!doctype html><html lang="en"><title>Visit</title>
  <link rel="icon" href="data:,">${head}
  <h1>A page</h1><div id="ours">${body}</div>${TEXT_BELOW}
  <script>window.readyAt = ${wait}.then(() => performance.now());</script>`;

/** A browser context of its own has an empty cache. */
async function visit(browser, url) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1000, height: 800 });
  await page.emulateNetworkConditions(NETWORK);
  await page.emulateCPUThrottling(CPU_SLOWDOWN);
  await page.goto(url);
  const ms = await page.evaluate('readyAt');
  await page.waitForNetworkIdle({ idleTime: 100 });
  const shift = await page.evaluate(layoutShift);
  await context.close();
  return { ms, shift };
}

export async function run({ browser }) {
  const pages = new Map();
  const server = await serveGzipped(pages);
  try {
    for (const [goal, { wait, contenders }] of Object.entries(VISITS)) {
      const rows = {};
      for (let round = 0; round < ROUNDS; round++) {
        for (const [name, markup] of Object.entries(contenders)) {
          const file = `${pages.size}.html`;
          pages.set(file, pageOf(markup, wait));
          const { ms, shift } = await visit(browser, `${server.origin}/pages/${file}`);
          // A busy machine only ever adds time, but it may hide a shift, by painting later.
          const before = rows[name] ?? { ms, 'layout shift': shift };
          rows[name] = { ms: Math.min(before.ms, ms), 'layout shift': Math.max(before['layout shift'], shift) };
        }
      }
      printTable(`From navigation to ${goal}, on a slow phone`, rows);
    }
  } finally {
    server.close();
  }
}
