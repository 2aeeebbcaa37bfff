import { expect } from '@open-wc/testing';
import { positionAfter } from '#lib/typing/text-caret.js';
import { focused } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';
import { until } from '../../support/until.js';

describe('in a long text', () => {
  const long = (text) => text.repeat(1000);

  for (const [name, text, from, unit, back, on] of [
    ['flags', long('🇯🇵'), 2000, 'character', 1996, 2004],
    ['a letter under many marks', `xa${long('\u0301')}y`, 500, 'character', 1, 1002],
    ['a long word', `a ${long('b')} c`, 500, 'word', 2, 1002],
    ['a long gap', `ab${long(' ')}cd e`, 500, 'word', 0, 1004],
    ['nothing but spaces', long(' '), 500, 'word', 0, 1000],
    ['an empty first line', '\nab', 0, 'lineboundary', 0, 0],
  ]) {
    it(`the caret finds its stops in ${name}`, () => {
      expect([false, true].map((forward) => positionAfter(text, from, unit, forward))).to.deep.equal([back, on]);
    });
  }

  it('the caret stays in view, down and up', async () => {
    const field = await focused('<textarea cols="12" style="height: 100px; padding: 0; font: 16px/20px monospace">');
    // Each paragraph wraps once.
    field.value = long('aaaaaaaa bbbbbbbb\n');
    const keyboard = await keyboardFor();
    for (const paragraph of [600, 610, 590, 999, 300]) {
      field.setSelectionRange(18 * paragraph, 18 * paragraph);
      field.scrollTop = 0;
      keyboard.tap('ArrowRight');
      const top = 40 * paragraph;
      await until(() => field.scrollTop <= top && top + 15 <= field.scrollTop + 100, `paragraph ${paragraph}`);
    }
  });
});
