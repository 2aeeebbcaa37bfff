import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { clock } from '../../support/browser/each-test.js';
import { mouse } from '../../support/browser/mouse.js';
import { LONG_PRESS, REPEAT_INTERVAL } from '../../support/clock.js';

const MARKUP = '<input id="f"><key-board layout="ru" for="f"></key-board>';

describe('the mouse', () => {
  async function pressDown(markup, code) {
    const shown = await showBoard(markup);
    shown.field.focus();
    await mouse.moveTo(shown.cap(code));
    await mouse.down();
    return shown;
  }

  it('types once, on release, and the field never loses the focus', async () => {
    const { codes, field } = await pressDown(MARKUP, 'KeyD');
    expect([field.value, codes('[pressed]'), document.activeElement]).to.eql(['', ['KeyD'], field]);
    await mouse.up();
    expect([field.value, codes('[pressed]'), document.activeElement]).to.eql(['в', [], field]);
  });

  it('repeats a held cap, which stays lit, until the release', async () => {
    const { codes, field } = await pressDown(MARKUP, 'KeyD');
    clock.advance(LONG_PRESS + 2 * REPEAT_INTERVAL);
    expect(codes('[pressed]')).to.eql(['KeyD']);
    await mouse.up();
    expect([field.value, clock.countTimers()]).to.eql(['ввв', 0]);
  });

  it('stops repeating when the board is removed', async () => {
    const { board } = await pressDown(MARKUP, 'KeyD');
    clock.advance(LONG_PRESS);
    board.remove();
    expect(clock.countTimers()).to.equal(0);
  });

  it('Mottie/Keyboard 407: sliding off a cap before the release types nothing', async () => {
    const { cap, codes, field } = await pressDown(MARKUP, 'KeyD');
    await mouse.moveTo(cap('KeyF'));
    await mouse.up();
    expect([field.value, codes('[pressed]'), clock.countTimers()]).to.eql(['', [], 0]);
  });

  it('mathlive 1347: a tap between two caps keeps the focus', async () => {
    const { cap, field } = await showBoard(MARKUP);
    const [left, right] = ['KeyD', 'KeyF'].map((code) => cap(code).getBoundingClientRect());
    field.focus();
    await mouse.moveToPoint((left.right + right.left) / 2 - 0.5, left.y + left.height / 2);
    await mouse.down();
    await mouse.up();
    expect([field.value, document.activeElement]).to.eql(['', field]);
  });

  it('keyman 2990: a variant chosen by long press releases the base cap', async () => {
    const { codes, field, find } = await pressDown(MARKUP.replace('for=', 'size="phone" for='), 'KeyT');
    clock.advance(LONG_PRESS);
    await mouse.moveTo(find('[part=variants] button'));
    await mouse.up();
    expect([field.value, codes('[pressed]'), find('[part=variants]')]).to.eql(['ё', [], null]);
  });

  it('leaves no fading trail of a password', async () => {
    const { cap, field } = await pressDown('<input id="f" type="password"><key-board for="f"></key-board>', 'KeyD');
    expect(cap('KeyD').pressed).to.equal(true);
    await mouse.up();
    expect([field.value, cap('KeyD').getAnimations()]).to.eql(['d', []]);
  });
});
