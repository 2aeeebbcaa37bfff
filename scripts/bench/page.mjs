import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from '../lib/run.mjs';
import { OUR_SCRIPT, bundle, printTable, ratios } from './harness.mjs';

const SHORTCUTS = '<a data-hotkey="g i"></a><hotkey-listener keys="ctrl+d"></hotkey-listener>';

/** Runs in the page. Milliseconds until observers have run and the page is laid out. */
async function insertNodes() {
  async function time(insert) {
    const times = [];
    for (let round = 0; round < 9; round++) {
      const container = document.body.appendChild(document.createElement('div'));
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      insert(container);
      await Promise.resolve();
      container.getBoundingClientRect();
      times.push(performance.now() - start);
      container.remove();
    }
    return times.sort((a, b) => a - b)[times.length >> 1];
  }
  const oneByOne = (container) => {
    for (let i = 0; i < 10_000; i++) container.append(Object.assign(document.createElement('p'), { textContent: i }));
  };
  return {
    'one by one': await time(oneByOne),
    'at once': await time((container) => (container.innerHTML = '<p>text</p>'.repeat(10_000))),
  };
}

const GITHUB = `import { install } from '@github/hotkey';
  for (const element of document.querySelectorAll('[data-hotkey]')) install(element);`;

/** Runs in the page. Milliseconds for a script to run, on a page that is there already. */
async function start(text, count, isChords) {
  const letter = (place) => String.fromCharCode(97 + (Math.floor(place) % 26));
  const sequence = (i) => [i, i / 26, i / 676].map(letter).join(' ');
  const chord = (i) => `${['Control', 'Alt', 'Control+Alt', 'Meta'][i % 4]}+${letter(i / 4)}`;
  const button = (_, i) => `<button data-hotkey="${isChords ? chord(i) : sequence(i)}"></button>`;
  document.body.innerHTML = Array.from({ length: count }, button).join('');
  const script = Object.assign(document.createElement('script'), { text });
  const began = performance.now();
  document.head.append(script);
  await Promise.resolve();
  const total = performance.now() - began;
  const bound = window.KeyboardElements?.hotkeys.list().length ?? count;
  if (bound !== count) throw new Error('Not every element was bound.');
  return total;
}

/** The time that the elements add to a script's run, and the time that it takes with none. */
async function compareStarts({ inPage, compare }, rounds) {
  const starting = (script) => async () => ({
    'no element': await inPage({}, start, script, 0),
    sequences: await inPage({}, start, script, 1000),
    chords: await inPage({}, start, script, 1000, true),
    '10,000 sequences': await inPage({}, start, script, 10_000),
  });
  const ours = await readFile(join(ROOT, 'dist/hotkey-listener.js'), 'utf8');
  const results = await compare({ ours: starting(ours), '@github/hotkey': starting(await bundle(GITHUB)) }, rounds);
  for (const row of Object.values(results)) {
    for (const figure of ['sequences', 'chords', '10,000 sequences']) row[figure] -= row['no element'];
  }
  results['×'] = ratios(...Object.values(results));
  printTable('Starting: the script alone, and what 1,000 data-hotkey elements add, in ms', results);
}

export async function run({ inPage, compare }) {
  const inserting = (markup) => () => inPage({ markup }, insertNodes);
  const results = await compare(
    { 'without the script': inserting(SHORTCUTS), 'with it': inserting(OUR_SCRIPT + SHORTCUTS) },
    5,
  );
  const [without, withIt] = Object.values(results);
  results['×'] = ratios(withIt, without);
  printTable('Inserting 10,000 unrelated elements, in ms', results);
  await compareStarts({ inPage, compare }, 5);
}
