import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from '../lib/run.mjs';
import { OUR_SCRIPT, bundle, firstReleaseFolder, printTable, ratios } from './harness.mjs';

const SHORTCUTS = '<a data-hotkey="g i"></a><hotkey-listener keys="ctrl+d"></hotkey-listener>';

/** Runs in the page. Milliseconds until observers have run and the page is laid out. */
async function insertNodes() {
  async function time(insert) {
    const times = [];
    for (let round = 0; round < 9; round++) {
      const container = document.body.appendChild(document.createElement('div'));
      // As a table that gets more rows, it has one already.
      container.append(document.createElement('p'));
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

/** Runs in the page. Microseconds for a tick in which so many of the elements in `#changing` get new content. */
async function changeSome() {
  const { children } = document.querySelector('#changing');
  await customElements.whenDefined('hotkey-listener');
  async function time(count, property, content) {
    const times = [];
    for (let round = 0; round < 15; round++) {
      const start = performance.now();
      for (let tick = 0; tick < 20; tick++) {
        for (let index = 0; index < count; index++) children[index][property] = content;
        await Promise.resolve();
      }
      times.push((performance.now() - start) * 50);
    }
    return times.sort((a, b) => a - b)[times.length >> 1];
  }
  await time(64, 'innerHTML', '<b></b>');
  return {
    '63 texts': await time(63, 'textContent', 'x'),
    '64 texts': await time(64, 'textContent', 'x'),
    '640 texts': await time(640, 'textContent', 'x'),
    '1 element': await time(1, 'innerHTML', '<b></b>'),
    '64 elements': await time(64, 'innerHTML', '<b></b>'),
  };
}

/** The same changes on a small page and on a large one, one element in fifty of which is a shortcut. */
async function compareChanges({ inPage, compare }) {
  const FIFTY_ELEMENTS = `${'<p><b>x</b></p>'.repeat(24)}<p><a data-hotkey="g i"></a></p>`;
  const changing = `<div id="changing">${'<i>0</i>'.repeat(640)}</div>`;
  const contenders = {};
  for (const script of ['keyboard-elements.js', 'auto.js']) {
    for (const count of [500, 50_000]) {
      const markup = `<script src="/dist/${script}"></script>${changing}<div hidden>${FIFTY_ELEMENTS.repeat(count / 50)}</div>`;
      contenders[`${script}, ${count} elements`] = () => inPage({ markup }, changeSome);
    }
  }
  printTable('A tick of changes, in µs', await compare(contenders, 3));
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
  const scriptIn = (folder) => readFile(join(folder, 'hotkey-listener.js'), 'utf8');
  const contenders = {
    ours: starting(await scriptIn(join(ROOT, 'dist'))),
    '0.1.0': starting(await scriptIn(firstReleaseFolder())),
    '@github/hotkey': starting(await bundle(GITHUB)),
  };
  const results = await compare(contenders, rounds);
  for (const row of Object.values(results)) {
    for (const figure of ['sequences', 'chords', '10,000 sequences']) row[figure] -= row['no element'];
  }
  for (const name of ['ours', '0.1.0']) results[`${name} ×`] = ratios(results[name], results['@github/hotkey']);
  printTable('Starting: the script alone, and what 1,000 data-hotkey elements add, in ms', results);
}

export async function run({ inPage, compare }) {
  const inserting = (markup) => () => inPage({ markup }, insertNodes);
  const results = await compare(
    {
      'without the script': inserting(SHORTCUTS),
      'with it': inserting(OUR_SCRIPT + SHORTCUTS),
      'with auto.js': inserting(`<script src="/dist/auto.js"></script>${SHORTCUTS}`),
    },
    5,
  );
  const [without, withIt, withAuto] = Object.values(results);
  results['×'] = ratios(withIt, without);
  results['×, auto.js'] = ratios(withAuto, without);
  printTable('Inserting 10,000 unrelated elements, in ms', results);
  await compareChanges({ inPage, compare });
  await compareStarts({ inPage, compare }, 5);
}
