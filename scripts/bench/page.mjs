import { OUR_SCRIPT, printTable, ratios } from './harness.mjs';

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

/** Runs in the page. Milliseconds for the script to run, on a page that is there already. */
async function start(count) {
  const letter = (place) => String.fromCharCode(97 + (Math.floor(place) % 26));
  const button = (_, i) => `<button data-hotkey="${[i, i / 26, i / 676].map(letter).join(' ')}"></button>`;
  document.body.innerHTML = Array.from({ length: count }, button).join('');
  const script = Object.assign(document.createElement('script'), {
    text: await (await fetch('/dist/keyboard-elements.js')).text(),
  });
  const began = performance.now();
  document.head.append(script);
  await Promise.resolve();
  const total = performance.now() - began;
  if (KeyboardElements.hotkeys.list().length !== count) throw new Error('Not every element was bound.');
  return { ms: total, 'µs each': (total * 1000) / count };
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
  const starting = (count) => [`${count} elements`, () => inPage({}, start, count)];
  printTable('Starting on data-hotkey elements', await compare(Object.fromEntries([1000, 10_000].map(starting)), 5));
}
