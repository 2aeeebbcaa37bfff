import { OUR_SCRIPT, printTable } from './harness.mjs';

const COUNTS = [300, 3000, 30_000];
const SHAPES = ['one key', 'a mode each', 'commands in pairs', 'prefixes', 'no conflict'];

/** Runs in the page. Milliseconds for one call of `conflicts()`. */
function measure(shape, count) {
  const letters = (index) => [...index.toString(26).padStart(4, '0')].join(' ');
  const bindingAt = {
    'one key': () => ['x'],
    'a mode each': (index) => ['x', index % 2 ? { mode: `mode${index}` } : {}],
    'commands in pairs': (index) => ['x', { command: `command${index >> 1}` }],
    prefixes: (index) => [index % 2 ? `g ${letters(index)}` : 'g'],
    'no conflict': (index) => [letters(index)],
  }[shape];
  const engine = KeyboardElements.createHotkeys({ target: null });
  for (let index = 0; index < count; index++) {
    const [keys, options] = bindingAt(index);
    engine.bind(keys, () => {}, options);
  }
  const start = performance.now();
  engine.conflicts();
  return performance.now() - start;
}

export async function run({ inPage, compare }) {
  const timeShape = (shape) => async () => {
    const row = {};
    for (const count of COUNTS) row[`${count} bindings`] = await inPage({ markup: OUR_SCRIPT }, measure, shape, count);
    return row;
  };
  const contenders = Object.fromEntries(SHAPES.map((shape) => [shape, timeShape(shape)]));
  printTable('conflicts(), in ms', await compare(contenders, 3));
}
