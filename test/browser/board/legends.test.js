import { expect } from '@open-wc/testing';
import { nameOf, showBoard } from '../../support/browser/board.js';
import { until } from '../../support/until.js';

describe('legends', () => {
  it('shows a cased letter once, as a capital, and other keys plain and shifted', async () => {
    const { legends } = await showBoard('<key-board layout="ru"></key-board>');
    expect([legends('KeyD'), legends('Digit3')]).to.eql([['В'], ['3', '№']]);
  });

  it('pairs the Turkish i with İ, and leaves ß as it is', async () => {
    const { board, legends } = await showBoard('<key-board layout="tr"></key-board>');
    expect([legends('Quote'), legends('KeyI')]).to.eql([['İ'], ['I']]);
    board.layout = 'de';
    await board.ready;
    expect(legends('Minus')).to.eql(['ß', '?']);
  });

  it('keeps the legend of a key that types only with Shift, however narrow the board', async () => {
    const { find } = await showBoard('<key-board layout="am" style="width: 340px"></key-board>');
    const isShown = (code) => find(`[code=${code}] > .other-legend`).offsetWidth > 0;
    expect([isShown('Backslash'), isShown('KeyS')]).to.eql([true, false]);
  });

  it('tells the two sigmas apart', async () => {
    const { legends } = await showBoard('<key-board layout="el"></key-board>');
    expect([legends('KeyW'), legends('KeyS')]).to.eql([['ς'], ['Σ']]);
  });

  it('turns brackets as right-to-left text will, on caps and among variants', async () => {
    const { board, cap, find } = await showBoard('<key-board layout="he"></key-board>');
    const directionOf = (element) => getComputedStyle(element).direction;
    expect(['BracketLeft', 'Digit9', 'CapsLock'].map(cap).map(directionOf)).to.eql(['rtl', 'rtl', 'ltr']);
    board.layout = 'ru';
    await board.ready;
    expect(directionOf(cap('Digit9'))).to.equal('ltr');

    Object.assign(board, { layout: 'he', size: 'phone' });
    await until(() => cap('Symbols'));
    cap('Symbols').click();
    await board.ready;
    const quote = [...board.shadowRoot.querySelectorAll('key-cap')].find(({ textContent }) => textContent === '"');
    quote.focus();
    await until(() => {
      quote.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', altKey: true, bubbles: true }));
      return find('.variants button');
    });
    expect([find('.variants button').textContent, directionOf(find('.variants button'))]).to.eql(['«', 'rtl']);
  });

  it('shows a bare character as it was written, and its capital with Shift', async () => {
    const { board, click, field, legends } = await showBoard('<input id="f"><key-board lang="tr" for="f"></key-board>');
    board.layout = [['ShiftLeft', 'i', 'é']];
    await board.ready;
    expect(legends('U0069')).to.eql(['i']);
    await click('U00E9 ShiftLeft');
    expect(legends('U0069')).to.eql(['İ']);
    await click('U0069');
    expect(field.value).to.equal('éİ');
  });

  it('puts the level in force first, and renames the cap', async () => {
    const { cap, click, legends } = await showBoard('<key-board layout="en"></key-board>');
    await click('ShiftLeft');
    expect(legends('Digit1')).to.eql(['!', '1']);
    expect(nameOf(cap('Digit1'))).to.equal('exclamation mark');
    await click('ShiftLeft');
    expect(legends('Digit1')).to.eql(['1', '!']);
  });

  it('simple-keyboard 2221: AltGr and Shift+AltGr have a layer each', async () => {
    const { click, legends } = await showBoard('<key-board layout="de"></key-board>');
    expect(legends('KeyQ')).to.eql(['Q']);
    await click('AltRight');
    expect(legends('KeyQ')).to.eql(['@', 'Ω']);
    await click('ShiftLeft');
    expect(legends('KeyQ')).to.eql(['Ω', '@']);
  });

  it('keyman 3121: a combining mark is drawn on one dotted circle, and typed without it', async () => {
    const { click, field, legends } = await showBoard('<input id="f"><key-board layout="ar" for="f"></key-board>');
    await click('ShiftLeft');
    expect(legends('KeyQ')[0]).to.equal('◌\u064e');
    await click('KeyQ');
    expect(field.value).to.equal('\u064e');
  });

  it('marks dead keys, and keeps one on while it waits', async () => {
    const { click, codes, field } = await showBoard('<input id="f"><key-board layout="de" for="f"></key-board>');
    expect(codes('.dead')).to.eql(['Backquote', 'Equal']);
    await click('ShiftLeft Equal');
    expect(codes('[data-on]')).to.eql(['Equal']);
    await click('KeyA');
    expect([field.value, codes('[data-on]')]).to.eql(['à', []]);
  });

  it('adds the Latin letter to other scripts only', async () => {
    const { board, cap, legends } = await showBoard('<key-board layout="ru" latin></key-board>');
    expect(cap('KeyD').querySelector('[part=latin]').textContent).to.equal('D');
    board.layout = 'fr';
    await board.ready;
    expect(legends('KeyQ')).to.eql(['A']);
  });

  it('shows Latin letters while a Korean board is switched to them', async () => {
    const { cap, click, legends } = await showBoard('<key-board layout="ko"></key-board>');
    expect(legends('KeyR')).to.eql(['ㄱ', 'ㄲ']);
    await click('Lang1');
    expect([legends('KeyR'), nameOf(cap('KeyR')), cap('KeyR').lang]).to.eql([['R'], 'r', 'en']);
  });

  it('keyboard-layout-editor 133: Enter is one labelled L-shaped key, and right Alt reads AltGr', async () => {
    const { board, cap, codes, legends } = await showBoard('<key-board layout="de"></key-board>');
    expect([codes('[code=Enter]'), legends('Enter'), legends('AltRight')]).to.eql([['Enter'], ['Enter'], ['AltGr']]);
    const { x, y, width, height } = cap('Enter').getBoundingClientRect();
    const codeAt = (across, down) => board.shadowRoot.elementFromPoint(x + width * across, y + height * down).code;
    expect([codeAt(0.07, 0.25), codeAt(0.6, 0.75), codeAt(0.05, 0.75)]).to.eql(['Enter', 'Enter', 'Backslash']);
  });
});

it("keeps a cap's two legends apart in scripts with tall or wide letters", async () => {
  for (const layout of ['hi', 'ta', 'th']) {
    const { findAll } = await showBoard(`<key-board layout="${layout}" style="width:630px"></key-board>`);
    const others = findAll('[code^=Key] > .other-legend');
    const touching = others.filter((other) => {
      const legend = other.parentElement.querySelector('.legend');
      return other.getBoundingClientRect().bottom > legend.getBoundingClientRect().top;
    });
    expect(others.length, layout).to.be.above(10);
    expect(touching.length, layout).to.equal(0);
  }
});
