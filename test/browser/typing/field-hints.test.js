import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { on } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';

async function focused(markup, attributes = '') {
  const shown = await showBoard(`${markup}<key-board ${attributes}></key-board>`);
  shown.field.focus();
  await shown.board.ready;
  return shown;
}

describe('autocapitalize', () => {
  const CASES = [
    ['<input autocapitalize="words">', '', 'KeyA KeyN Space KeyL KeyI', 'An Li'],
    ['<input autocapitalize="words">', 'size="phone" layout="ru"', 'KeyZ KeyY Space KeyK KeyB', 'Ян Ли'],
    ['<input autocapitalize="characters">', '', 'KeyA Digit1 Minus KeyB', 'A1-B'],
    ['<textarea autocapitalize="on"></textarea>', '', 'KeyA Period Space KeyB Space KeyC Enter KeyD', 'A. B c\nD'],
    ['<form autocapitalize="words"><input></form>', 'layout="tr"', 'Quote KeyL', 'İl'],
    ['<input autocapitalize="words">', 'layout="es"', 'Quote KeyA KeyF', 'Áf'],
    ['<input autocapitalize="words">', 'layout="ru+phonetic"', 'KeyS KeyH KeyA', 'Ша'],
    ['<input autocapitalize="words">', '', 'KeyA Backspace KeyB', 'B'],
    ['<input autocapitalize="words">', '', 'ShiftLeft KeyD KeyE Space KeyL KeyA', 'de La'],
    ['<input autocapitalize="words">', 'layout="ko"', 'KeyR KeyK', '가'],
    ['<input autocapitalize="words">', 'layout="he"', 'KeyA', 'ש'],
    ['<form autocapitalize="words"><input autocapitalize="off"></form>', '', 'KeyA', 'a'],
    ['<form autocapitalize="words"><input type="email"></form>', '', 'KeyA', 'a'],
    ['<form autocapitalize="words"><input type="password"></form>', '', 'KeyA', 'a'],
    ['<input>', 'size="phone"', 'KeyA', 'a'],
  ];
  for (const [markup, attributes, codes, text] of CASES) {
    it(`gives ${JSON.stringify(text)} in ${markup} ${attributes}`, async () => {
      const { field, click } = await focused(markup, attributes);
      await click(codes);
      expect(field.value).to.equal(text);
    });
  }

  it('starts each paragraph of an editor with a capital', async () => {
    const { field, click } = await focused('<div contenteditable autocapitalize="sentences"></div>');
    await click('KeyA KeyB Enter KeyC KeyD');
    expect(field.textContent).to.equal('AbCd');
  });

  it('shows on Shift and the letters, and not on Caps Lock', async () => {
    const { codes, click } = await focused('<input autocapitalize="words">');
    expect(codes('[aria-pressed=true]')).to.eql(['ShiftLeft']);
    await click('KeyA');
    expect(codes('[aria-pressed=true]')).to.eql([]);
  });

  it('leaves the real keyboard alone, remapped or not', async () => {
    for (const [attributes, text] of Object.entries({ '': 'a', 'layout="ru" remap': 'ф' })) {
      const { page, field } = await focused('<input autocapitalize="words">', attributes);
      await pressKeys('a');
      expect(field.value).to.equal(text);
      page.remove();
    }
  });
});

describe('enterkeyhint', () => {
  async function inForm(fields, attributes) {
    const shown = await focused(`<form>${fields}<button id="send"></button></form>`, attributes);
    const sent = [];
    on(shown.page, 'submit', (event) => sent.push(event.preventDefault()));
    return { ...shown, state: () => [document.activeElement.id, sent.length] };
  }

  it('next and previous move Enter between fields, and send nothing', async () => {
    const { click, state } = await inForm(
      '<input id="a" enterkeyhint="next"><input type="checkbox"><input disabled><textarea id="b" enterkeyhint="previous"></textarea>',
    );
    await click('Enter');
    expect(state()).to.eql(['b', 0]);
    await click('Enter');
    expect(state()).to.eql(['a', 0]);
  });

  it('next in the last field goes to the button', async () => {
    const { click, state } = await inForm('<input enterkeyhint="next">');
    await click('Enter');
    expect(state()).to.eql(['send', 0]);
  });

  it('counts as taken for a component that submits a moment after the keydown', async () => {
    const { field, click } = await inForm('<input enterkeyhint="next"><input>');
    const heard = [];
    on(field, 'keydown', (event) => heard.push(event));
    await click('Enter');
    expect(heard.map(({ defaultPrevented }) => defaultPrevented)).to.eql([true]);
  });

  it('is left to a page that takes Enter itself', async () => {
    const { field, click, state } = await inForm('<input id="a" enterkeyhint="next"><input>');
    on(field, 'keydown', (event) => event.preventDefault());
    await click('Enter');
    expect(state()).to.eql(['a', 0]);
  });

  it('of any other kind, or under a real Enter, submits', async () => {
    const { field, click, state } = await inForm('<input id="a" enterkeyhint="next"><input>', 'layout="ko" remap');
    await pressKeys('r Enter');
    field.setAttribute('enterkeyhint', 'go');
    await click('Enter');
    expect(state()).to.eql(['a', 2]);
  });
});
