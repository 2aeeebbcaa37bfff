import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { byId, show } from '../../support/browser/page.js';
import '../../support/browser/shortcuts.js';

const button = (content, attributes = '') => `<button data-hotkey="a" ${attributes}>${content}</button>`;

const NAMES = [
  [
    'hidden text',
    button('Save<span hidden>Saving</span><i style="display:none">!</i><b aria-hidden="true">*</b>'),
    'Save',
  ],
  [
    'invisible text',
    button('<span style="visibility:hidden">Stop <b style="visibility:visible">Play</b></span>'),
    'Play',
  ],
  ['text for screen readers', button('<span style="position:absolute;clip:rect(0,0,0,0)">Close</span>'), 'Close'],
  ['noscript and styles', button('Send<noscript><b>Needs scripts</b></noscript><style>u{}</style>'), 'Send'],
  ['line breaks and blocks', button('Save<br>all<div>open</div><div>fi<b>les</b></div>'), 'Save all open files'],
  ['white space between elements', button('<b>Save</b><i> </i><b>all</b>'), 'Save all'],
  ['a hidden element', button('Save<span hidden>Saving</span>', 'hidden'), 'Save'],
  ['an invisible element', `<p style="visibility:hidden">${button('<b>Save</b>')}</p>`, 'Save'],
  [
    'references, in order',
    `<p id="x">file<i hidden>!</i></p>${button('×', 'id="y" aria-label="Delete" aria-labelledby=" y gone x"')}`,
    'Delete file',
  ],
  [
    'a hidden reference',
    `<p id="x" hidden>Open <b hidden>menu</b></p>${button('≡', 'aria-labelledby="x"')}`,
    'Open menu',
  ],
  ['a reference in the content', `<p id="x">Print</p>${button('<i aria-labelledby="x"></i>')}`, 'Print'],
  [
    'references in a circle',
    `<p id="x" aria-labelledby="y">Copy</p>${button('c', 'id="y" aria-labelledby="x"')}`,
    'Copy',
  ],
  ['a submit button with no value', '<input type="submit" data-hotkey="a">', 'Submit'],
  ['a blank label and a lost reference', button('Undo', 'aria-label=" " aria-labelledby="gone"'), 'Undo'],
  ['an image', button('<img alt="Star"> it'), 'Star it'],
  ['a drawing', button('<svg><title>Zoom</title><desc>A lens</desc><text>+</text></svg>'), 'Zoom'],
  ['a title in the content', button('<i title="Reload"></i>'), 'Reload'],
  ['generated text', `<style>.go::before{content:"Go\\e001"}</style>${button('<i class="go"></i>')}`, 'Go'],
  [
    'a shortcut drawn by CSS',
    `<style>.hint::after{content:attr(data-hotkey)}</style>${button('Edit', 'class="hint"')}`,
    'Edit',
  ],
  ['a field', '<label>Size<i hidden>?</i> <select data-hotkey="a" title="Pick"><option>Big</select></label>', 'Size'],
  ['an input button', '<input type="submit" value="Send" data-hotkey="a">', 'Send'],
  ['a placeholder', '<textarea data-hotkey="a" placeholder="Reply">Private</textarea>', 'Reply'],
  ['an editor', '<div contenteditable data-hotkey="a" title="Note">Private</div>', 'Note'],
];

const labels = () => hotkeys.list().map(({ label }) => label);

describe('a shortcut’s label', () => {
  for (const [kind, markup, name] of NAMES) {
    it(`follows the rules for ${kind}`, async () => {
      await show(markup);
      expect(labels()).to.eql([name]);
    });
  }

  it('is read as drawn, through shadow roots and slots', async () => {
    await show('<div id="host" data-hotkey="a">draft<i slot="none">unused</i></div>');
    byId('host').attachShadow({ mode: 'open' }).innerHTML = 'Save <slot>fallback</slot> <slot name="when">now</slot>';
    expect(labels()).to.eql(['Save draft now']);
  });

  it('may leave out text that is still part of the id under which changes are stored', async () => {
    await show(`<hotkey-listener within>${button('Save<span hidden>Saving</span>')}</hotkey-listener>`);
    expect(hotkeys.list().map(({ label, command }) => [label, command])).to.eql([['Save', 'a @SaveSaving']]);
  });
});

describe('aria-keyshortcuts', () => {
  it('leaves out what ARIA cannot say', async () => {
    const root = await show(
      ['Numpad1', 'shift', 'shift, ctrl+KeyK'].map((keys) => `<b data-hotkey="${keys}"></b>`).join(''),
    );
    expect([...root.children].map((child) => child.getAttribute('aria-keyshortcuts'))).to.eql([
      null,
      null,
      'Control+K',
    ]);
  });
});
