import { shownAccent } from './accents.mjs';
import { askKeymaps, readRegistry } from './xkbcommon.mjs';

/** A keysym as one of a key's levels. Control characters, such as Backspace's, are not text. */
export const outputFor = ({ name, text, dead }) => (dead ? { dead: shownAccent(name) } : text.replace(/\p{Cc}/u, ''));

/** The Compose files for a layout; the last wins. Greek's fills in the orders of accents that the common one lacks. */
const composeLocales = ({ layout }) => ({ br: ['pt_BR'], et: ['am_ET'], gr: ['el_GR', 'en_US'] })[layout] ?? ['en_US'];

/**
 * libxkbcommon 1.5 knows no capital for ς or ı and lets Caps Lock pass them by, where X and browsers do not. On some
 * keys that pair i with İ, it gives I.
 */
function mendCapsLock(levels) {
  const [small, capital, , , locked] = levels;
  const isPassedBy =
    'ςı'.includes(small.text) && locked.text === small.text && capital.text === small.text.toUpperCase();
  const losesDot = small.text === 'i' && capital.text === 'İ' && locked.text !== 'İ';
  const mended = (small.text && isPassedBy) || losesDot ? levels.with(4, capital).with(5, small) : levels;
  // It also turns µ into a keysym that types nothing, where browsers type µ.
  return mended.map((keysym, index) => (!keysym.text && levels[index - 4]?.text === 'µ' ? levels[index - 4] : keysym));
}

/** What libxkbcommon says of each `entry` in a registry, with its `keysyms` by name. */
export function readKeymaps(registry = readRegistry()) {
  const keymaps = askKeymaps(registry.map((entry) => ({ ...entry, locales: composeLocales(entry) })));
  return keymaps.map(({ keys, sequences }, index) => ({
    entry: registry[index],
    keys: Object.fromEntries(Object.entries(keys).map(([key, levels]) => [key, mendCapsLock(levels)])),
    keysyms: new Map(Object.values(keys).flatMap((levels) => levels.map((keysym) => [keysym.name, keysym]))),
    sequences,
  }));
}
