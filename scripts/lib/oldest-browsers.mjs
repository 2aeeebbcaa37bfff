// The oldest browsers that we support. The build, the linter, a test and `check:old-browsers` all go by these.

export const OLDEST = { chrome: '109', firefox: '115', safari: '16.4' };
export const OLDEST_FOR_SHORTCUTS = { ...OLDEST, safari: '15.4' };

/** As esbuild and Oxc spell them. */
export const targetsOf = (browsers) => Object.entries(browsers).map((browser) => browser.join(''));

/** As Browserslist spells them. */
export const queriesOf = (browsers) => Object.entries(browsers).map((browser) => browser.join(' '));
