import { afterTest } from './each-test.js';

const typeOf = ({ type }) => type;
export const detailOf = ({ detail }) => detail;

/** A listener that lasts for one test. `types` are separated by spaces. */
export function on(target, types, listener, options) {
  for (const type of types.split(' ')) {
    target.addEventListener(type, listener, options);
    afterTest(() => target.removeEventListener(type, listener, options));
  }
}

/** A list that fills with what `describe` makes of each event of these types. */
export function heard(target, types, describe = typeOf, options) {
  const list = [];
  on(target, types, (event) => list.push(describe(event)), options);
  return list;
}

/** The same for the whole page, with the events that don't bubble or are stopped on their way. */
export const heardAnywhere = (types, describe) => heard(window, types, describe, { capture: true });

/** Runs an action, and returns what `describe` makes of each warning that it gave. */
export async function warningsOf(action, describe = (message) => message) {
  const { warn } = console;
  const warnings = [];
  console.warn = (...parts) => warnings.push(describe(...parts));
  try {
    await action();
  } finally {
    console.warn = warn;
  }
  return warnings;
}
