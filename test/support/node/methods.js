import { outcomeOf } from '#lib/typing/methods/method.js';

/** The signs that stand for keys which type nothing. */
const NAMED_KEYS = {
  '⏎': { key: 'Enter' },
  '⌫': { key: 'Backspace' },
  '⌦': { key: 'Delete' },
  '⎋': { key: 'Escape' },
  '←': { key: 'ArrowLeft' },
  '→': { key: 'ArrowRight' },
  '↑': { key: 'ArrowUp' },
  '↓': { key: 'ArrowDown' },
  '⇐': { key: 'ArrowLeft', shift: true },
  '⇒': { key: 'ArrowRight', shift: true },
  '⇱': { key: 'Home' },
  '⇲': { key: 'End' },
  '⇞': { key: 'PageUp' },
  '⇟': { key: 'PageDown' },
  '⇧': { key: 'ModeChange' },
  '⑥': { key: 'F6' },
  '⑦': { key: 'F7' },
  '⑧': { key: 'F8' },
  '⑨': { key: 'F9' },
  '⑩': { key: 'F10' },
};

export const keyFor = (sign) => ({ code: '', ...(NAMED_KEYS[sign] ?? { key: sign, text: sign }) });

/** The finished text and the state after a run of keys, in which ⌫ is Backspace and `''` finishes. */
export function runKeys(method, keys, { learns = false } = {}) {
  let text = '';
  let state = method.initial;
  for (const key of keys) {
    const outcome = outcomeOf(method, state, keyFor(key));
    if (learns) method.learn(state, outcome);
    text += outcome.commit ?? '';
    state = outcome.state;
  }
  return { text, state };
}

/** The finished text and the pending one. */
export function typeWith(method, keys) {
  const { text, state } = runKeys(method, keys);
  return [text, method.pending(state)];
}
