import { expect, fixture } from '@open-wc/testing';
import { heard } from '../../support/browser/events.js';
import { focused, frameWith, valueOf } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';

const FIELDS = ['<input>', '<textarea></textarea>', '<div contenteditable></div>'];

describe('finding the field', () => {
  for (const markup of FIELDS) {
    it(`types into ${markup} in a shadow root, named by its host or focused`, async () => {
      const host = await fixture('<div></div>');
      host.attachShadow({ mode: 'open' }).innerHTML = markup;
      (await keyboardFor('en', { field: () => host })).tap('a b c Backspace ArrowLeft');
      (await keyboardFor('ko')).tap('r j s');
      expect(valueOf(host.shadowRoot.firstChild)).to.equal('a건b');
    });

    it(`types into ${markup} in a frame`, async () => {
      const field = (await frameWith(markup)).contentDocument.body.firstChild;
      field.focus();
      (await keyboardFor()).tap('a b c Backspace ArrowLeft x');
      expect(valueOf(field)).to.equal('axb');
    });
  }

  for (const [name, prepare] of Object.entries({
    'an editable body': (page) => (page.body.contentEditable = true),
    'design mode': (page) => (page.designMode = 'on'),
  })) {
    it(`keyman 2838: text and Enter arrive in a frame with ${name}`, async () => {
      const frame = await frameWith('<body></body>');
      prepare(frame.contentDocument);
      (await keyboardFor('en', { field: () => frame })).tap('a Enter b');
      expect(valueOf(frame.contentDocument.body)).to.match(/^a\n+b$/);
    });
  }

  it('simple-keyboard 64: edits the field that a script has focused', async () => {
    const first = await focused('<input><input>');
    const keyboard = await keyboardFor();
    keyboard.tap('a');
    first.nextSibling.value = 'xy';
    first.nextSibling.focus();
    keyboard.tap('Backspace');
    expect([first.value, first.nextSibling.value]).to.deep.equal(['a', 'x']);
  });

  it('focuses its own field, and types at the caret that was left there', async () => {
    const own = await focused('<input value="ac"><input>');
    own.setSelectionRange(1, 1);
    own.nextSibling.focus();
    (await keyboardFor('en', { field: () => own })).tap('b');
    expect([own.value, own.nextSibling.value]).to.deep.equal(['abc', '']);
  });

  it('types nowhere when its own field is disabled', async () => {
    const other = await focused('<input><input disabled>');
    (await keyboardFor('en', { field: () => other.nextSibling })).tap('a Enter');
    expect([other.value, other.nextSibling.value]).to.deep.equal(['', '']);
  });

  it('follows the focus when a keydown listener moves it', async () => {
    const first = await focused('<input><input>');
    first.addEventListener('keydown', () => first.nextSibling.focus());
    (await keyboardFor()).tap('a');
    expect([first.value, first.nextSibling.value]).to.deep.equal(['', 'a']);
  });

  it('tabs through shadow roots and frames', async () => {
    const first = await focused('<input><p></p>');
    first.nextSibling.attachShadow({ mode: 'open' }).innerHTML = '<input>';
    const frame = await frameWith('<input>');
    (await keyboardFor()).tap('Tab a Tab b');
    const roots = [first.nextSibling.shadowRoot, frame.contentDocument];
    expect(roots.map((root) => root.querySelector('input').value)).to.deep.equal(['a', 'b']);
  });

  it('sends only key events when there is no field', async () => {
    const page = await fixture('<p tabindex="0">Text</p>');
    page.focus();
    const events = heard(page, 'keydown keyup beforeinput', (event) => `${event.type} ${event.key} ${event.ctrlKey}`);
    (await keyboardFor()).tap('Control+d');
    expect(events).to.deep.equal(['keydown Control true', 'keydown d true', 'keyup d true', 'keyup Control false']);
  });
});
