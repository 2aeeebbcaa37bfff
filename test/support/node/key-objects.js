// Key events as plain objects, for layouts and systems that a test browser can't be given.
import { usCharacters } from '#lib/keys/us-layout.js';

const MODIFIER_CODES = {
  Control: 'ControlLeft',
  Shift: 'ShiftLeft',
  Alt: 'AltLeft',
  Meta: 'MetaLeft',
  AltGraph: 'AltRight',
};

/** `held` names the modifiers and locks that are flagged: `'Control Shift'`. */
export function keyObject(type, key, code, held = '', more = {}) {
  const has = (name) => held.split(' ').includes(name);
  return {
    type,
    key,
    code,
    ctrlKey: has('Control'),
    shiftKey: has('Shift'),
    altKey: has('Alt'),
    metaKey: has('Meta'),
    getModifierState: has,
    preventDefault() {
      this.defaultPrevented = true;
    },
    ...more,
  };
}

export const down = (...details) => keyObject('keydown', ...details);
export const up = (...details) => keyObject('keyup', ...details);

function usCode(key) {
  const codes = [`Key${key.toUpperCase()}`, `Digit${key}`, 'Slash', 'Period', 'Comma'];
  return MODIFIER_CODES[key] ?? codes.find((code) => usCharacters(code).includes(key)) ?? key;
}

/** The events of presses on a US keyboard: `'Control+d g'`. */
export const usEvents = (presses) =>
  presses.split(' ').flatMap((press) => {
    const keys = press.split('+');
    const held = (count) => keys.slice(0, count).join(' ');
    const downs = keys.map((key, i) => down(key, usCode(key), held(i + 1)));
    return [...downs, ...keys.map((key, i) => up(key, usCode(key), held(i))).reverse()];
  });
