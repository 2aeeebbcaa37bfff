import { expect, fixture } from '@open-wc/testing';
import { heard } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { keyboardFor } from '../../support/browser/typewriter.js';

/** An editor that knows its text only from the updates. In an engine with no EditContext it is an editable element. */
async function editorWith(text = '') {
  const element = await fixture('<div style="height: 3em; white-space: pre"></div>');
  if (window.EditContext) {
    element.editContext = new EditContext({ text, selectionStart: text.length, selectionEnd: text.length });
    element.editContext.addEventListener('textupdate', ({ text: added, updateRangeStart, updateRangeEnd }) => {
      const old = element.textContent;
      element.textContent = old.slice(0, updateRangeStart) + added + old.slice(updateRangeEnd);
    });
  } else {
    element.contentEditable = true;
  }
  element.textContent = text;
  element.focus();
  getSelection().collapse(element, element.childNodes.length);
  return element;
}

describe('an EditContext editor', () => {
  it('hears from caps what it hears from the real keyboard', async () => {
    const outcomes = [];
    for (const press of [pressKeys, (await keyboardFor()).tap]) {
      const editor = await editorWith('one two');
      const events = heard(editor, 'beforeinput input', ({ type, inputType }) => `${type} ${inputType}`);
      const updates = heard(editor.editContext ?? editor, 'textupdate', (event) =>
        ['text', 'updateRangeStart', 'updateRangeEnd', 'selectionStart', 'selectionEnd'].map((name) => event[name]),
      );
      await press('a b Backspace Control+Backspace c');
      outcomes.push({ text: editor.textContent, events, updates });
    }
    expect(outcomes[1]).to.deep.equal(outcomes[0]);
    expect(outcomes[1].text).to.equal('one c');
  });

  it('loses a whole emoji to Backspace', async () => {
    const editor = await editorWith('a👍🏽');
    (await keyboardFor()).tap('Backspace');
    expect(editor.textContent).to.equal('a');
  });

  it('takes composed Korean and Japanese', async () => {
    const editor = await editorWith();
    (await keyboardFor('ko')).tap('r j s k f Backspace');
    (await keyboardFor('ja')).tap('s u s h i');
    expect(editor.textContent).to.equal('거나すし');
  });

  it('can cancel an edit', async () => {
    const editor = await editorWith('kept');
    editor.onbeforeinput = () => false;
    (await keyboardFor()).tap('a Backspace');
    expect(editor.textContent).to.equal('kept');
  });
});
