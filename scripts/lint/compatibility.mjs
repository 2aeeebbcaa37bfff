// Keeps the source to what the oldest browsers have.
import compat from 'eslint-plugin-compat';
import { OLDEST, OLDEST_FOR_SHORTCUTS, queriesOf } from '../lib/oldest-browsers.mjs';

const SHORTCUTS = ['src/{keys,dom,input,engine,features}/**', 'src/elements/hotkey-listener/**', 'src/entries/**'];

/** The plugin knows only what hangs on a global, and these hang on arrays, sets, strings and elements. */
const NEWER_METHODS = [
  'toSorted toReversed toSpliced isWellFormed toWellFormed',
  'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom',
  'showPopover hidePopover togglePopover checkVisibility computedStyleMap moveBefore requestClose',
].flatMap((names) => names.split(' '));

const newerMethodCall = {
  selector: `CallExpression[optional=false] > MemberExpression.callee[property.name=/^(${NEWER_METHODS.join('|')})$/]`,
  message: 'The oldest browsers lack this method. Do without it, or call it with ?.() and give them a way round.',
};

export const compatibility = [
  {
    files: ['src/**/*.ts'],
    plugins: { compat },
    settings: { browsers: queriesOf(OLDEST), lintAllEsApis: true },
    rules: { 'compat/compat': 'error', 'no-restricted-syntax': ['error', newerMethodCall] },
  },
  { files: SHORTCUTS, settings: { browsers: queriesOf(OLDEST_FOR_SHORTCUTS) } },
];
