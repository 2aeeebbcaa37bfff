// The manual's whole pages, set up as their text says. Each gives the address to open.
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readText } from '../../../scripts/lib/files.mjs';
import { blocksIn, filesToSaveIn } from '../../../scripts/lib/manual.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { readBuilt, serveScript } from './scripts.js';

const STIMULUS = '/node_modules/@hotwired/stimulus/dist/stimulus.js';
const RAILS = 'docs/recipes/rails.md';

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** An empty folder with these files, and with these paths of the project beside them. */
function folderWith(files, copied = ['dist']) {
  const folder = mkdtempSync(join(tmpdir(), 'manual-'));
  folders.push(folder);
  for (const path of copied) symlinkSync(join(ROOT, path), join(folder, basename(path)));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const fileAddress = (folder, name) => pathToFileURL(join(folder, name)).href;

/** From `file:`, unless the text says to serve it. */
export function addressOfPage({ site }, doc) {
  const files = filesToSaveIn(doc);
  const folder = folderWith(files);
  const name = Object.keys(files).find((one) => one.endsWith('.html'));
  if (!readText(doc).includes('(README.md#trying-one)')) return fileAddress(folder, name);
  site.routes[`/${basename(folder)}/`] = folder;
  return `${site.origin}/${basename(folder)}/${name}`;
}

/** The tutorial's file as it is after a step. */
export function addressOfTutorial(step) {
  const html = blocksIn('docs/tutorial.md', 'html').slice(0, step).join('\n');
  const [, copied] = /cp -R (.+) \S+/.exec(blocksIn('docs/tutorial.md', 'sh')[0]);
  return fileAddress(folderWith({ 'index.html': html }, copied.split(' ')), 'index.html');
}

/** The file of `dist/` behind each name that the Rails recipe pins. */
export function railsPins() {
  const copies = [...blocksIn(RAILS, 'sh')[0].matchAll(/dist\/(\S+) vendor\/javascript\/(\S+)/g)];
  const vendor = Object.fromEntries(copies.map(([, from, to]) => [to, from]));
  const pins = [...blocksIn(RAILS, 'ruby')[0].matchAll(/pin "(.+)", to: "(.+)"/g)];
  return pins.map(([, name, file]) => [name, vendor[file]]);
}

/** The page that Rails would send: each pinned file has an address of its own, with no neighbours. */
export function addressOfRails(site) {
  const [application, controller] = blocksIn(RAILS, 'js');
  const imports = Object.fromEntries(railsPins().map(([name, file]) => [name, serveScript(site, readBuilt(file))]));
  return site.serveMarkup(`
    <script type="importmap">${JSON.stringify({ imports: { ...imports, '@hotwired/stimulus': STIMULUS } })}</script>
    <script type="module">
      ${application}
      import { Application } from '@hotwired/stimulus';
      import List from '${serveScript(site, controller)}';
      Application.start().register('list', List);
    </script>
    ${blocksIn(RAILS, 'html')[0]}`);
}
