// Run by `npm run check:package`, which packs the tarball.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { ROOT } from '../../scripts/lib/run.mjs';
import { clickCaps } from '../support/pages/board.js';
import { pressKeys } from '../support/pages/keys.js';
import { valueOf } from '../support/pages/reading.js';
import { siteForTests } from '../support/pages/site-for-tests.js';

const site = await siteForTests();

const FIRST_PAGE = `${readFileSync(join(ROOT, 'test/fixtures/hosts/first-page.html'))}
  <script type="module">
    import { Application, Controller } from '${site.cdn.origin}/node_modules/@hotwired/stimulus/dist/stimulus.js';
    Application.start().register('list', class extends Controller { remove() { document.title = 'Removed'; } });
  </script>`;

async function assertFirstPageWorks(page) {
  await page.waitForSelector('hotkey-listener:defined[data-action^="keydown:ctrl-d"]');
  await pressKeys(page, 'g i Control+d');
  assert.deepEqual(await page.evaluate(() => [location.hash, document.title]), ['#inbox', 'Removed']);
  await clickCaps(page, 'KeyL KeyF');
  assert.equal(await valueOf(page, '#note'), 'да');
  assert.deepEqual(page.problems, []);
}

const SCRIPT_TYPES = { 'auto.js': '', 'keyboard-elements.js': '', 'keyboard-elements.esm.js': 'module' };

const { TARBALL } = process.env;
// A git install takes the last commit, not the working tree.
const SOURCES = { tarball: TARBALL, git: `git+${pathToFileURL(ROOT)}`.replace(/\/$/, '') };

for (const [kind, source] of Object.entries(SOURCES)) {
  describe(`installed in an empty folder, from ${kind}`, () => {
    const folder = join(dirname(TARBALL), kind);
    const inFolder = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: 'utf8' });
    const viteBuild = (options) =>
      build({ root: folder, base: './', configFile: false, logLevel: 'error', build: options });

    before(() => {
      mkdirSync(folder);
      writeFileSync(join(folder, 'package.json'), '{}');
      inFolder('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error', source);
      site.cdn.routes[`/${kind}/`] = site.site.routes[`/${kind}/`] = folder;
    });

    for (const [file, type] of Object.entries(SCRIPT_TYPES)) {
      test(`${file} runs the first page`, async () => {
        const src = `${site.cdn.origin}/${kind}/node_modules/keyboard-elements/dist/${file}`;
        await assertFirstPageWorks(await site.show(`<script type="${type}" src="${src}"></script>${FIRST_PAGE}`));
      });
    }

    test('isHotkey works in Node', () => {
      const code = `
        import { isHotkey } from 'keyboard-elements/hotkeys';
        const event = { key: 'в', code: 'KeyD', ctrlKey: true };
        console.log(isHotkey('ctrl+d', event), isHotkey('ctrl+e', event));`;
      assert.equal(inFolder(process.execPath, '--input-type=module', '--eval', code), 'true false\n');
    });

    test('a Vite build finds its layouts', async () => {
      const head = `<!doctype html><meta charset="utf-8"><script type="module">import 'keyboard-elements';</script>`;
      writeFileSync(join(folder, 'index.html'), head + FIRST_PAGE);
      await viteBuild();
      await assertFirstPageWorks(await site.visit(`/${kind}/dist/`));
    });

    test('isHotkey alone pulls in no Lit, and no engine', async () => {
      const input = join(folder, 'main.js');
      writeFileSync(input, `import { isHotkey } from 'keyboard-elements/hotkeys'; console.log(isHotkey);`);
      const { output } = await viteBuild({ write: false, rolldownOptions: { input } });
      const used = output.flatMap(({ modules }) => Object.entries(modules)).filter(([, { code }]) => code);
      const beyondKeys = used.map(([path]) => path).filter((path) => !/dist.lib.keys.|main\.js$/.test(path));
      assert.ok(used.length > 1);
      assert.deepEqual(beyondKeys, []);
    });
  });
}
