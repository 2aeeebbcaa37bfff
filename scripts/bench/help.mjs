import { OUR_SCRIPT, printTable, ratios } from './harness.mjs';

/** Runs in the page. Milliseconds up to a forced layout, for a first opening and for the slowest key of a search. */
async function measure(view, source, count) {
  const VERBS = 'Open Close Save Move Copy Rename Delete Share Export Archive'.split(' ');
  const NOUNS = 'file folder message draft layer table chart note task project'.split(' ');
  const letter = (number) => String.fromCharCode(97 + (Math.floor(number) % 26));
  for (let index = 0; index < count; index++) {
    const keys = [index, index / 26, index / 676].map(letter).join(' ');
    const label = `${VERBS[index % 10]} ${NOUNS[Math.floor(index / 10) % 10]} ${index}`;
    const group = `Group ${Math.floor(index / 20)}`;
    if (source === 'bind') {
      KeyboardElements.hotkeys.bind(keys, () => {}, { command: `command-${index}`, label, group });
    } else {
      const button = Object.assign(document.createElement('button'), { textContent: label });
      Object.assign(button.dataset, { hotkey: keys, hotkeyCommand: `command-${index}`, hotkeyGroup: group });
      document.querySelector('main').append(button);
    }
  }
  const help = document.querySelector('hotkey-help');
  const inHelp = (selector) => help.shadowRoot.querySelector(selector);
  const pause = (time) => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, time)));
  async function time(action) {
    const start = performance.now();
    await action();
    await help.updateComplete;
    await inHelp('key-board')?.ready;
    inHelp('dialog').getBoundingClientRect();
    return performance.now() - start;
  }
  const press = (target, init, type = 'keydown') =>
    target.dispatchEvent(new KeyboardEvent(type, { ...init, bubbles: true, composed: true }));

  await help.updateComplete;
  await pause(200);
  const open = await time(async () => {
    KeyboardElements.hotkeys.trigger(`hotkey-${view}`);
    while (!inHelp('dialog[open]')) await help.updateComplete;
  });

  const input = inHelp('.search');
  const ask = (query) => {
    press(input, { key: query.at(-1) });
    input.value = query;
    input.dispatchEvent(new Event('input'));
    press(input, { key: query.at(-1) }, 'keyup');
  };
  // It settles once every command has been read, which happens between keys.
  const reading = await time(() => ask('g'));
  // The first search that finds nothing has those of other modes read in the same way.
  const readingOthers = await time(() => ask('zzzz'));
  const keys = [];
  for (const phrase of ['file save 9', 'ыфму', 'qqq']) {
    for (let length = 1; length <= phrase.length; length++) {
      await pause(30);
      keys.push(await time(() => ask(phrase.slice(0, length))));
    }
  }
  return { open, reading, readingOthers, ...keys };
}

export async function run({ inPage, compare }) {
  const markup = `${OUR_SCRIPT}<hotkey-help palette></hotkey-help><main></main>`;
  for (const view of ['help', 'palette']) {
    const rows = {};
    for (const source of ['bind', 'markup']) {
      const withCount = (count) => () => inPage({ markup }, measure, view, source, count);
      const best = await compare({ few: withCount(100), many: withCount(10_000) }, 3);
      const [few, many] = [best.few, best.many].map(({ open, reading, readingOthers, ...keys }) => ({
        open,
        'slowest key': Math.max(...Object.values(keys)),
        'reading all': reading,
        'reading other modes': readingOthers,
      }));
      Object.assign(rows, {
        [`100, ${source}`]: few,
        [`10,000, ${source}`]: many,
        [`×, ${source}`]: ratios(many, few),
      });
    }
    printTable(`The ${view === 'help' ? 'help dialog' : 'palette'} by its number of commands, in ms`, rows);
  }
}
