import { OUR_SCRIPT, bundle, printTable } from './harness.mjs';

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

/** Runs in the page. Milliseconds up to a forced layout, with the keyboard layout downloaded beforehand. */
async function measure() {
  async function time(times, action) {
    const start = performance.now();
    const result = await action();
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
    await new Promise(requestAnimationFrame);
    return result;
  }
  const [draws, shifts] = [[], []];
  for (let round = 0; round < 25; round++) {
    const container = document.body.appendChild(document.createElement('div'));
    const shift = await time(draws, () => window.draw(container));
    for (const isDown of [true, false]) await time(shifts, () => shift(isDown));
    container.remove();
  }
  const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
  return { draw: median(draws), shift: median(shifts) };
}

export async function run({ inPage, compare }) {
  const peer = {
    markup: '<link rel="stylesheet" href="/node_modules/simple-keyboard/build/css/index.css">',
    code: await bundle(SIMPLE_KEYBOARD),
  };
  const results = await compare(
    { 'simple-keyboard': () => inPage(peer, measure), ours: () => inPage({ markup: OUR_SCRIPT, code: OURS }, measure) },
    7,
  );
  const { draw, shift } = results['simple-keyboard'];
  for (const row of Object.values(results))
    Object.assign(row, { '× draw': row.draw / draw, '× shift': row.shift / shift });
  printTable('A Russian board, in ms', results);
}
