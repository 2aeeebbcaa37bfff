import { loadLayout } from '#lib/layouts/load.js';
import { loadMethods, methodsOf } from '#lib/typing/methods/table.js';
import { sum } from '../../lib/sum.mjs';
import { runKeys } from '../../../test/support/node/methods.js';

function editDistance(from, to) {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const [line, character] of from.entries()) {
    const next = [line + 1];
    for (const [index, other] of to.entries()) {
      next.push(Math.min(next[index] + 1, row[index + 1] + 1, row[index] + (character === other ? 0 : 1)));
    }
    row = next;
  }
  return row.at(-1);
}

/** Each takes pairs of what was typed and what was expected, and gives the share that is right. */
export function byCharacter(pairs) {
  const errors = sum(pairs.map(([typed, expected]) => editDistance([...typed], [...expected])));
  return 1 - errors / sum(pairs.map(([, expected]) => [...expected].length));
}

export const byCase = (pairs) => pairs.filter(([typed, expected]) => typed === expected).length / pairs.length;

/** What the keys give with no choice made. Nothing is learnt from it. */
function type(method, keys) {
  const { text, state } = runKeys(method, keys);
  return text + method.finish(state);
}

export async function score({ layout: name, measure, convert = '' }, cases) {
  const layout = await loadLayout(name);
  await loadMethods(layout);
  const [method] = methodsOf(layout);
  const percent = () => 100 * measure(cases.map(([keys, expected]) => [type(method, keys + convert), expected]));

  const whenReady = percent();
  await method.loadMore?.();
  return { 'when ready': whenReady, 'with the rest': percent() };
}
