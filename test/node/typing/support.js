import { outcomeOf } from '#lib/typing/methods/method.js';

const keyFor = (character) =>
  character === '⌫' ? { code: 'Backspace', key: 'Backspace' } : { code: '', key: character, text: character };

/** The finished text and the pending one after a run of keys, in which ⌫ is Backspace and `''` finishes. */
export function typeWith(method, keys) {
  let text = '';
  let state = method.initial;
  for (const key of keys) {
    const outcome = outcomeOf(method, state, keyFor(key));
    text += outcome.commit ?? '';
    state = outcome.state;
  }
  return [text, method.pending(state)];
}
