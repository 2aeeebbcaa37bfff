import { FIRST_RELEASE_SCRIPT, OUR_SCRIPT, bundle, median, printTable, ratios } from './harness.mjs';

/** Each sets `draw(container)`, which resolves to `shift(isDown)`. */
const OURS = `window.draw = async (container) => {
  const board = Object.assign(document.createElement('key-board'), { layout: 'ru' });
  await container.appendChild(board).ready;
  return (isDown) => {
    const init = { key: 'Shift', code: 'ShiftLeft', shiftKey: isDown, bubbles: true };
    document.body.dispatchEvent(new KeyboardEvent(isDown ? 'keydown' : 'keyup', init));
    return board.updateComplete;
  };
};`;

const SIMPLE_KEYBOARD = `import { SimpleKeyboard } from 'simple-keyboard/build/index.modern.esm.js';
const rows = (...lines) => [lines[0] + ' {bksp}', '{tab} ' + lines[1], '{lock} ' + lines[2] + ' {enter}', '{shift} ' + lines[3] + ' {shift}', '.com @ {space}'];
const spaced = (lines) => rows(...lines.split(' ').map((line) => [...line].join(' ')));
const plain = 'ё1234567890-= йцукенгшщзхъ| фывапролджэ ячсмитьбю.';
const layout = { default: spaced(plain), shift: spaced(plain.toUpperCase()) };
window.draw = (container) => {
  container.className = 'board';
  const board = new SimpleKeyboard(container, { layout });
  return (isDown) => board.setOptions({ layoutName: isDown ? 'shift' : 'default' });
};`;

/**
 * Runs in the page. Milliseconds up to a forced layout. Each contender has a frame of its own, and they take turns at
 * every board, so that a slow spell of the machine falls on both.
 */
async function measure(contenders) {
  // By then the last change has been painted, and the processor's caches have gone cold.
  const pause = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 20)));
  async function time(frame, times, action) {
    const start = performance.now();
    const result = await action();
    frame.document.body.getBoundingClientRect();
    times.push(performance.now() - start);
    return result;
  }
  const turns = [];
  for (const [name, { markup, code }] of Object.entries(contenders)) {
    const element = Object.assign(document.createElement('iframe'), { srcdoc: `<body>${markup}` });
    element.style = 'width: 1000px; height: 265px; border: 0';
    await new Promise((resolve) => (document.body.appendChild(element).onload = resolve));
    element.contentWindow.eval(code);
    turns.push({ name, frame: element.contentWindow, draws: [], shifts: [], run: [] });
  }
  for (let round = 0; round < 25; round++) {
    for (const { frame, draws, shifts, run } of turns) {
      const container = frame.document.body.appendChild(frame.document.createElement('div'));
      await pause();
      const shift = await time(frame, draws, () => frame.draw(container));
      for (const isDown of [true, false]) {
        await pause();
        await time(frame, shifts, () => shift(isDown));
      }
      for (let step = 0; step < 6; step++) await time(frame, run, () => shift(step % 2 === 0));
      container.remove();
    }
  }
  return turns.map(({ name, draws, shifts, run }) => ({ name, draws, shifts, run }));
}

export async function run({ inPage }) {
  const contenders = {
    'simple-keyboard': {
      markup: '<link rel="stylesheet" href="/node_modules/simple-keyboard/build/css/index.css">',
      code: await bundle(SIMPLE_KEYBOARD),
    },
    ours: { markup: OUR_SCRIPT, code: OURS },
    '0.1.0': { markup: FIRST_RELEASE_SCRIPT, code: OURS },
  };
  const samples = [];
  for (let page = 0; page < 5; page++) samples.push(...(await inPage({}, measure, contenders)));

  const figuresOf = (contender) => {
    const own = samples.filter(({ name }) => name === contender);
    return {
      draw: median(own.flatMap(({ draws }) => draws)),
      'Shift after a pause': median(own.flatMap(({ shifts }) => shifts)),
      'Shift in a run': median(own.flatMap(({ run }) => run)),
      // Ours has to download Russian for this one.
      'first draw': median(own.map(({ draws }) => draws[0])),
    };
  };
  const [peer, ours, first] = Object.keys(contenders).map(figuresOf);
  printTable('A Russian board, in ms', {
    'simple-keyboard': peer,
    ours,
    '0.1.0': first,
    'ours ×': ratios(ours, peer),
    '0.1.0 ×': ratios(first, peer),
  });
}
