import { expect, fixture } from '@open-wc/testing';
import { fieldOf } from '#lib/typing/find-field.js';
import { focusFrame, pressKeys } from '../../support/browser/keys.js';
import { frameWith, show, valueOf } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';
import '../../support/browser/shortcuts.js';

const EDITOR = '<div class="meant" contenteditable></div>';

describe('the field that an element stands for', () => {
  for (const [name, markup] of Object.entries({
    'past a hidden textarea': `<div id="named"><textarea hidden></textarea>${EDITOR}</div>`,
    'past other controls':
      '<p id="named"><input type="checkbox"><input disabled><input readonly><input class="meant"></p>',
    'past a toolbar': `<div id="named"><div role="toolbar"><input></div>${EDITOR}</div>`,
    'an editor after it': `<textarea id="named" hidden></textarea><p>Help</p><div><input>${EDITOR}</div>`,
    'an editor before it': `<div>${EDITOR}</div><textarea id="named" hidden></textarea><input>`,
    'an editor for a hidden input': `<input type="hidden" id="named">${EDITOR}`,
    'its own editor of two': `<textarea hidden></textarea><p contenteditable></p><textarea id="named" hidden></textarea>${EDITOR}`,
    'an editor past its toolbar, as Trix has it': `<input type="hidden" id="named"><div><p hidden><input></p></div>${EDITOR}`,
    'a code editor, as Ace has it':
      '<textarea id="named" hidden></textarea><div><textarea class="meant" style="opacity: 0"></textarea></div>',
    'a code editor': '<textarea id="named" hidden></textarea><div><div><textarea class="meant"></textarea></div></div>',
  })) {
    it(name, async () => {
      const page = await show(markup);
      (await keyboardFor('ru', { field: () => page.querySelector('#named') })).tap('g');
      expect(valueOf(page.querySelector('.meant'))).to.equal('п');
    });
  }

  for (const [name, markup] of Object.entries({
    'the next field': '<textarea id="named" hidden></textarea><p><textarea name="other"></textarea></p>',
    "another's editor": `<textarea hidden></textarea>${EDITOR}<textarea id="named" hidden></textarea>`,
  })) {
    it(`is never ${name}`, async () => {
      const named = (await show(markup)).querySelector('#named');
      expect(fieldOf(named)).to.equal(named);
    });
  }

  it('inside nested web components', async () => {
    const outer = await fixture('<div></div>');
    outer.attachShadow({ mode: 'open' }).innerHTML = '<button></button><span></span>';
    const root = outer.shadowRoot.lastChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<input>';
    (await keyboardFor('en', { field: () => outer })).tap('a');
    expect(root.firstChild.value).to.equal('a');
  });

  it('an input in a frame', async () => {
    const frame = await frameWith('<input>');
    (await keyboardFor('en', { field: () => frame })).tap('a b');
    expect(frame.contentDocument.querySelector('input').value).to.equal('ab');
  });

  it('the one of several that has the focus', async () => {
    const wrapper = await fixture('<p><input><input></p>');
    wrapper.lastChild.focus();
    (await keyboardFor('en', { field: () => wrapper })).tap('a');
    expect([...wrapper.children].map(valueOf)).to.deep.equal(['', 'a']);
  });
});

describe('remap in a frame', () => {
  async function addBoard(attributes = '') {
    const board = await fixture(`<key-board layout="ru" remap ${attributes}></key-board>`);
    await board.ready;
  }

  it('that had the focus before the board came', async () => {
    const body = await focusFrame(await frameWith('<body contenteditable>'));
    await addBoard();
    await pressKeys('g h');
    expect(valueOf(body)).to.equal('пр');
  });

  it('that came later, in place of the textarea that the board names', async () => {
    const textarea = await fixture('<textarea id="source" hidden></textarea>');
    await addBoard('for="source"');
    const frame = document.createElement('iframe');
    await new Promise((onload) => textarea.after(Object.assign(frame, { onload, srcdoc: '<body contenteditable>' })));
    const body = await focusFrame(frame);
    await pressKeys('g h');
    expect(valueOf(body)).to.equal('пр');
  });
});
