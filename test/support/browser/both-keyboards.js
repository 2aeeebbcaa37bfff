import { expect, fixtureCleanup } from '@open-wc/testing';
import { pressKeys } from './keys.js';
import { show, valueOf } from './page.js';
import { keyboardFor } from './typewriter.js';

export const isWebKit = navigator.vendor.startsWith('Apple');
export const isFirefox = 'mozInnerScreenX' in window;

const observeValue = (field) => () => valueOf(field);

function testWith(keyboards, expected, markup, keys, observe) {
  it(`${keys} in ${markup}`, async () => {
    const presses = { real: pressKeys, ours: (await keyboardFor()).tap };
    for (const name of keyboards) {
      const field = (await show(markup)).querySelector('input, textarea, select, [contenteditable]');
      field.focus();
      const result = observe(field);
      // Drivers differ on the case of a letter under Shift, unless it is given.
      await presses[name](keys.replace(/Shift\+[a-z]\b/g, (chord) => `Shift+${chord.at(-1).toUpperCase()}`));
      expect(result(), name).to.deep.equal(expected);
      fixtureCleanup();
    }
  });
}

/** A test in which keys go in twice, from the real keyboard and from ours. `observe` returns what reads the result. */
export function bothGive(expected, markup, keys, observe = observeValue) {
  testWith(['real', 'ours'], expected, markup, keys, observe);
}

/** The same where engines disagree. Ours is alike in all, and is compared with the real keys of those that `agree`. */
export function oursGives(agree, expected, markup, keys, observe = observeValue) {
  testWith(agree ? ['real', 'ours'] : ['ours'], expected, markup, keys, observe);
}
