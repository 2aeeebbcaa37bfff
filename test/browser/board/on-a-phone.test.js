import { expect, nextFrame } from '@open-wc/testing';
import { nameOf, showBoard } from '../../support/browser/board.js';
import { clock } from '../../support/browser/each-test.js';
import { until } from '../../support/until.js';

const phone = (layout, field = '<input id="field">') =>
  showBoard(`${field}<key-board layout="${layout}" size="phone" for="field"></key-board>`);

describe('size="auto"', () => {
  const inWidth = (width) => showBoard(`<div style="width:${width}px"><key-board size="auto"></key-board></div>`);

  it('is a phone from the start where it is narrow', async () => {
    const { cap } = await inWidth(375);
    expect(cap('Tab')).to.equal(null);
    expect(cap('KeyA').getBoundingClientRect().width).to.be.above(35);
  });

  it('follows its width both ways, also after it has been moved', async () => {
    const { board, cap } = await inWidth(700);
    const { parentElement: parent } = board;
    expect(cap('Symbols')).to.equal(null);
    parent.style.width = '375px';
    await until(() => cap('Symbols'));
    parent.append(board);
    parent.style.width = '700px';
    await until(() => cap('Tab'));
  });

  it('is compact in a wide parent that shrinks to fit', async () => {
    const { cap } = await showBoard('<div style="float:left"><key-board size="auto"></key-board></div>');
    await nextFrame();
    await until(() => cap('Tab'));
  });
});

describe("a phone's Shift", () => {
  it('locks capitals on a double tap, until the next tap', async () => {
    const { field, cap, click, legends } = await phone('fr');
    await click('ShiftLeft ShiftLeft KeyQ Digit2');
    expect([cap('ShiftLeft').getAttribute('aria-pressed'), ...legends('ShiftLeft')]).to.deep.equal(['true', '⇪']);
    await click('ShiftLeft KeyQ ShiftLeft Digit2 Digit2');
    expect(field.value).to.equal('AÉaÉé');
  });

  it('lets go on a slow second tap', async () => {
    const { field, click } = await phone('en');
    await click('ShiftLeft');
    clock.advance(1000);
    await click('ShiftLeft KeyA');
    expect(field.value).to.equal('a');
  });

  it('does not lock across a letter', async () => {
    const { field, click } = await phone('en');
    await click('ShiftLeft KeyA ShiftLeft KeyB KeyC');
    expect(field.value).to.equal('ABc');
  });

  it('has nothing to lock in a script without capitals', async () => {
    const { cap, click } = await phone('hi');
    await click('ShiftLeft ShiftLeft');
    expect(cap('ShiftLeft').getAttribute('aria-pressed')).to.equal('false');
  });

  it('is the only one that locks', async () => {
    const { field, click } = await showBoard('<input id="field"><key-board for="field"></key-board>');
    await click('ShiftLeft ShiftLeft KeyA');
    expect(field.value).to.equal('a');
  });
});

describe("a phone's Enter", () => {
  it('has the word that its field asks for, in its name too', async () => {
    const { field, cap, legends } = await phone('en', '<input id="field" enterkeyhint="Search">');
    expect([...legends('Enter'), nameOf(cap('Enter'))]).to.deep.equal(['Search', 'enter, Search']);
    field.setAttribute('enterkeyhint', 'constructor');
    await until(() => legends('Enter')[0] === '↵');
  });

  it('follows the focus', async () => {
    const fields = '<input enterkeyhint="next"><p contenteditable enterkeyhint="send">text</p><input>';
    const { page, legends } = await showBoard(`${fields}<key-board size="phone"></key-board>`);
    for (const [index, label] of ['Next', 'Send', '↵'].entries()) {
      page.children[index].focus();
      await until(() => legends('Enter')[0] === label, label);
    }
  });
});

describe("a phone's comma", () => {
  it('gives way to what an address needs', async () => {
    const { field, board } = await phone('ru', '<input id="field" type="email">');
    const capShowing = (text) =>
      [...board.shadowRoot.querySelectorAll('key-cap')].find((cap) => cap.textContent === text);
    capShowing('@').click();
    expect(field.value).to.equal('@');
    field.type = 'url';
    await until(() => capShowing('/') && !capShowing('@'));
  });
});

describe("a phone's vowel signs", () => {
  const sizeOf = (element) => parseFloat(getComputedStyle(element).fontSize);

  function widthOfText(element) {
    const range = document.createRange();
    range.selectNodeContents(element);
    return range.getBoundingClientRect().width;
  }

  for (const [layout, sign] of Object.entries({ kn: 'ಿ', ml: 'ി', ta: 'ி', te: 'ి' })) {
    it(`on ${layout} are as large as its letters where they are narrow, and all fit their caps`, async () => {
      const { board } = await showBoard(`<key-board layout="${layout}" size="phone" style="width:375px"></key-board>`);
      const legends = [...board.shadowRoot.querySelectorAll('.legend')];
      const signs = legends.filter(({ textContent }) => textContent.startsWith('◌'));
      const narrow = signs.find(({ textContent }) => textContent.endsWith(sign));
      expect(sizeOf(narrow)).to.be.at.least(sizeOf(narrow.parentElement));
      const tooWide = signs.filter((legend) => widthOfText(legend) > legend.parentElement.offsetWidth);
      expect(tooWide.map(({ textContent }) => textContent)).to.deep.equal([]);
    });
  }
});

describe('a sign on a dotted circle', () => {
  for (const size of ['phone', 'compact']) {
    it(`is drawn in its layout's language and named in its name's, at size ${size}, through Shift`, async () => {
      const { cap, click, legends } = await showBoard(`<key-board layout="ta" size="${size}"></key-board>`);
      const languageOf = (element) => element.closest('[lang]').lang;
      for (const taps of ['', 'ShiftLeft ShiftLeft']) {
        if (taps) await click(taps);
        const legend = cap('KeyF').querySelector('.legend');
        expect(legends('KeyF')[0]).to.equal('◌ி');
        expect([languageOf(legend), languageOf(legend.firstElementChild)]).to.deep.equal(['en', 'ta']);
      }
    });
  }
});

describe('what a board shows is what it types', () => {
  it('Japanese punctuation, until the script is Latin', async () => {
    const { field, click, legends } = await phone('ja');
    const signs = () => ['Comma', 'Period', 'Minus'].flatMap(legends).join('');
    expect(signs()).to.equal('、。ー');
    await click('Comma Period Minus KanaMode KanaMode Comma Period Minus');
    expect([field.value, signs()]).to.deep.equal(['、。ー,.-', ',.-']);
  });

  it('Latin letters on a Korean board, while a password has the focus', async () => {
    const { page, legends } = await showBoard('<input type="password"><input><key-board layout="ko"></key-board>');
    page.children[0].focus();
    await until(() => legends('KeyK')[0] === 'K');
    page.children[1].focus();
    await until(() => legends('KeyK')[0] === 'ㅏ');
  });

  it("the signs of a page's own pad, on a Japanese page", async () => {
    const caps = '<key-cap>3</key-cap><key-cap>.</key-cap><key-cap>-</key-cap>';
    const { board, field } = await showBoard(`<input id="field"><key-board lang="ja" for="field">${caps}</key-board>`);
    for (const cap of board.children) cap.click();
    expect(field.value).to.equal('3.-');
  });
});
