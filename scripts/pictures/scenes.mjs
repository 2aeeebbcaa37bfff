// What each picture of the manual shows. A scene runs the snippet above its picture, unless it has an `address`.
// `height` is that of the window. With none, the picture ends where the page does.
import { boardIn, clickCaps } from '../../test/support/pages/board.js';
import { pressKeys, typeKeys } from '../../test/support/pages/keys.js';
import { addressOfPage, addressOfRails, addressOfTutorial } from '../../test/support/pages/manual.js';
import { untilFound } from '../../test/support/pages/waiting.js';
import { withRecipesPost } from '../wordpress/recipe.mjs';

const recipe = (name) => ({ address: (site) => addressOfPage(site, `docs/recipes/${name}.md`), hasStyles: true });
const tutorial = (step) => ({ address: () => addressOfTutorial(step), hasStyles: true });

const clicking = (codes) => (page) => clickCaps(page, codes);

const pressing = (presses, awaited) => async (page) => {
  await pressKeys(page, presses);
  if (awaited) await untilFound(page, awaited);
};

const holding = (key, awaited) => async (page) => {
  await page.keyboard.down(key);
  await untilFound(page, awaited);
};

/** Clicks a field or a button, waits for the board, and then goes on. */
const after = (selector, act) => async (page) => {
  await page.click(selector);
  await boardIn(page);
  await act(page);
};

const typing = (keys) => (page) => typeKeys(page, keys);

const OPEN_HELP = pressing('?', 'hotkey-help >>> [part~=row]');
const HELLO = 'ShiftLeft KeyG KeyH KeyB KeyD KeyT KeyN';

export const SCENES = {
  readme: { address: (site) => addressOfPage(site, 'README.md'), act: clicking(HELLO) },

  'tutorial-cap': { ...tutorial(2), width: 480 },
  'tutorial-help': { ...tutorial(4), width: 920, height: 720, act: OPEN_HELP },
  'tutorial-board': { ...tutorial(5), act: clicking('KeyX KeyF KeyQ') },

  list: { ...recipe('list'), act: pressing('j j s j') },
  kiosk: { ...recipe('kiosk'), height: 680, act: after('[name=guest]', clicking('KeyA KeyD KeyA Space')) },
  accents: { ...recipe('accents'), height: 420, act: after('input[lang=fr]', typing('c')) },
  dictionary: { ...recipe('dictionary'), height: 520, act: after('[data-key-board-toggle]', typing('shk')) },
  'cheat-sheet': recipe('cheat-sheet'),
  rails: { address: addressOfRails, height: 560, act: after('input', clicking('KeyX KeyF KeyQ')) },
  wordpress: { withAddress: withRecipesPost, hasStyles: true, width: 800, height: 760, act: clicking('KeyL KeyF') },

  help: { width: 960, height: 680, act: OPEN_HELP },
  palette: { height: 380, act: pressing('Control+k', 'hotkey-help >>> [part~=row]') },
  'commands-on-a-board': { width: 900 },
  hints: { width: 480, height: 180, act: pressing('g', 'hotkey-help >>> [part=hint] key-cap') },
  badges: { width: 600, act: holding('Control', 'hotkey-help >>> [part=badge]') },
  platform: {},

  switcher: { act: after('key-board >>> button[lang=ru]', clicking('KeyV KeyB KeyH')) },
  pad: { width: 400 },
  'inline-caps': { width: 480 },
  highlight: {},
  styled: {},
  sizes: {},
  'own-layout': { act: clicking('U00BF U00E9') },
  'pop-up': { height: 400, act: after('input', clicking('ShiftLeft KeyR KeyJ KeyD KeyF KeyK KeyM')) },
  'number-pad': { width: 480, height: 320, act: after('input', clicking('Numpad7 Numpad2 NumpadDecimal Numpad5')) },
  candidates: { act: after('textarea', typing('nihao')) },
  lesson: { act: after('input', pressing('Shift+KeyG r BracketLeft Minus r e Space a j')) },
  live: { act: holding('q', 'key-board >>> key-cap[pressed]') },
};
