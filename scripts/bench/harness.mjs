import { build } from 'esbuild';
import { buildFirstRelease } from '../lib/first-release.mjs';
import { ROOT } from '../lib/run.mjs';
import { openSite } from '../../test/support/pages/site.js';

/** These headers give `performance.now()` its finest steps. */
export const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

export const OUR_SCRIPT = '<script src="/dist/keyboard-elements.js"></script>';
export const FIRST_RELEASE_SCRIPT = '<script src="/0.1.0/keyboard-elements.js"></script>';

export const firstReleaseFolder = () => buildFirstRelease({ isMinified: true });

export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    charset: 'utf8',
  });
  return outputFiles[0].text;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each figure of a row, as a multiple of the same figure of another. */
export const ratios = (row, other) =>
  Object.fromEntries(Object.entries(row).map(([figure, value]) => [figure, value / other[figure]]));

export function printTable(title, rows) {
  console.log(`\n${title}`);
  const rounded = (row) => Object.entries(row).map(([name, value]) => [name, +value.toPrecision(3)]);
  console.table(
    Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, Object.fromEntries(rounded(row))])),
  );
}

export async function openBench() {
  const site = await openSite();
  site.site.routes['/0.1.0/'] = firstReleaseFolder();

  /** Runs `measure` in a page of its own, after `code`. */
  async function inPage({ markup = '', code = '' }, measure, ...args) {
    const page = await site.show(`<body>${markup}`, ISOLATED);
    await page.setViewport({ width: 1000, height: 800 });
    await page.evaluate(code);
    const result = await page.evaluate(measure, ...args);
    if (page.problems.length) throw new Error(page.problems.join('\n'));
    await page.close();
    return result;
  }

  /** Gives every contender a turn in each round, and keeps its best: a busy machine only ever adds time. */
  async function compare(contenders, rounds) {
    const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
    for (let round = 0; round < rounds; round++) {
      for (const [name, measure] of Object.entries(contenders)) samples[name].push(await measure());
    }
    const best = (list) =>
      Object.fromEntries(
        Object.keys(list[0]).map((figure) => [figure, Math.min(...list.map((sample) => sample[figure]))]),
      );
    return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, best(list)]));
  }

  return { browser: site.browser, close: site.close, inPage, compare };
}
