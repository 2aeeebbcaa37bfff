// What the scholars' tags add to their xkb layouts. These choices are model-written.
import { KEEP, withLevels } from './levels.mjs';

/** xkb has this one only among its extras, so it is no `xkb:` name of ours. */
export const UNLISTED_LAYOUTS = [{ name: 'trans(qwerty)', layout: 'trans', variant: 'qwerty' }];

const dead = (accent) => ({ dead: accent });

function polytonic({ keys }) {
  const changes = {
    // A phone's cap is a dead key only by way of a key, so each breathing gets one that xkb leaves empty.
    IntlRo: [dead('᾿'), dead('¯')],
    IntlYen: [dead('῾'), dead('˘')],
    BracketRight: [KEEP, dead('ͺ')],
    // The apostrophe of elision.
    Semicolon: [KEEP, KEEP, '’'],
  };
  return { keys: withLevels(keys, changes) };
}

/** xkb fills the third and fourth levels of these layouts, but names no key that reaches them. */
const withItsAltGr = () => ({ hasAltGr: true });

/**
 * xkb has a third of the IPA chart on levels five to eight, which a board lacks. Those symbols take the places of
 * signs that are not on the chart.
 */
const IPA_UPPER_LEVELS = {
  Backquote: ['ɚ', '\u0334', '|', '‖'],
  Digit1: [KEEP, KEEP, '˥', '\u030b'],
  Digit2: [KEEP, 'ʼ', '˦', '\u0301'],
  Digit3: [KEEP, 'ɞ', '˧', '\u0302'],
  Digit4: [KEEP, 'ɶ', '˨', '\u0300'],
  Digit5: [KEEP, 'ʛ', '˩', '\u030f'],
  Digit6: [KEEP, 'ɡ', '\u031d', '\u031e'],
  Digit7: [KEEP, KEEP, '\u0318', '\u0319'],
  Digit8: [KEEP, KEEP, KEEP, '\u031c'],
  Digit9: [KEEP, KEEP, KEEP, '\u0339'],
  Digit0: [KEEP, '\u032a', '\u033a', '\u033b'],
  Minus: [KEEP, KEEP, 'ʕ', 'ʡ'],
  KeyQ: [KEEP, KEEP, 'ʢ', '˞'],
  KeyW: [KEEP, KEEP, KEEP, 'ɯ'],
  KeyE: [KEEP, KEEP, KEEP, 'ɘ'],
  KeyT: [KEEP, KEEP, KEEP, 'ɽ'],
  KeyY: [KEEP, KEEP, 'ɥ', 'ɵ'],
  KeyP: [KEEP, KEEP, KEEP, 'ʘ'],
  KeyS: [KEEP, KEEP, 'ʂ', 'ɐ'],
  KeyF: [KEEP, KEEP, 'ɹ', 'ɻ'],
  KeyK: [KEEP, KEEP, KEEP, 'ħ'],
  Semicolon: [KEEP, KEEP, KEEP, 'ˡ'],
  KeyZ: [KEEP, KEEP, KEEP, 'ʐ'],
  KeyX: [KEEP, KEEP, 'ǀ', 'ǁ'],
  KeyC: [KEEP, KEEP, KEEP, 'ǂ'],
  KeyM: [KEEP, KEEP, 'ⁿ', 'ǃ'],
  Comma: [KEEP, '\u033c', 'ɭ', 'ʟ'],
  Period: [KEEP, '\u0324', 'ɮ', 'ɺ'],
  Slash: [KEEP, '\u031a', '\u0361', '‿'],
};

/** The IPA has no capitals, so the levels for Caps Lock go. */
function phoneticAlphabet({ keys }) {
  const withoutCapsLock = Object.entries(keys).map(([code, levels]) => [code, levels.slice(0, 4)]);
  return { shape: 'ansi', keys: withLevels(Object.fromEntries(withoutCapsLock), IPA_UPPER_LEVELS) };
}

export const SCHOLARS_ADDITIONS = {
  'el-polyton': polytonic,
  grc: polytonic,
  hbo: withItsAltGr,
  syc: withItsAltGr,
  'und-fonipa': phoneticAlphabet,
};
