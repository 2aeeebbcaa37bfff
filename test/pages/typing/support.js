import { buildSync } from 'esbuild';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { untilFound } from '../../support/site.js';

/** A script tag for a module and the packages that it imports. */
export function bundled({ site }, contents) {
  const path = `/bundled/${Object.keys(site.routes).length}.js`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  }).outputFiles;
  site.routes[path] = (_, response) => response.writeHead(200, { 'content-type': 'text/javascript' }).end(text);
  return `<script defer src="${path}"></script>`;
}

/** Waits for the page's board to be there and drawn. */
export async function boardIn(page) {
  await untilFound(page, '>>> key-board');
  const board = await page.$('>>> key-board');
  await board.evaluate((element) => customElements.whenDefined('key-board').then(() => element.ready));
  return board;
}

/** Clicks caps with the mouse: `clickCaps(page, 'KeyA Enter')`. */
export async function clickCaps(page, codes) {
  const board = await boardIn(page);
  for (const code of codes.split(' ')) await (await board.$(`>>> key-cap[code="${code}"]`)).click();
}

export const valueOf = (page, selector = 'input') => page.$eval(selector, (field) => field.value);
export const countBoards = (page) => page.$$eval('key-board', (boards) => boards.length);
