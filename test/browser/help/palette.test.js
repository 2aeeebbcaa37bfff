import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { heardAnywhere } from '../../support/browser/events.js';
import { allInHelp, help, inHelp } from '../../support/browser/help.js';
import { pressKeys } from '../../support/browser/keys.js';
import { byId, show, textOf } from '../../support/browser/page.js';
import { until } from '../../support/until.js';

const PAGE = `<textarea id="text" aria-label="Text"></textarea>
  <button data-hotkey="ctrl+s" data-hotkey-command="save">Save</button>
  <button data-hotkey-command="save-all">Save all</button><button data-hotkey="x" disabled>Off</button>`;

async function showPalette(markup = PAGE, attributes = '') {
  await show(`${markup}<hotkey-help palette ${attributes}></hotkey-help>`);
  await help().updateComplete;
}

async function open(keys = 'Control+k') {
  await pressKeys(keys);
  await until(() => inHelp('dialog[open] [role=combobox]'));
}

async function options() {
  await help().updateComplete;
  return allInHelp('[role=option] .label').map(textOf);
}

async function chosen() {
  await help().updateComplete;
  const option = help().shadowRoot.getElementById(inHelp('[role=combobox]').getAttribute('aria-activedescendant'));
  expect(allInHelp('[aria-selected=true]')).to.eql([option]);
  return textOf(option.querySelector('.label'));
}

describe('<hotkey-help palette>', () => {
  it('opens from a field on the active commands, runs one there, and lists it first the next time', async () => {
    await showPalette();
    const ran = heardAnywhere('hotkey', ({ detail }) => [detail.command, document.activeElement.id]);
    byId('text').focus();
    await open();
    expect(await options()).to.eql(['Save', 'Save all', 'Keyboard shortcuts']);
    expect(inHelp('[role=option] key-cap').keys).to.equal('ctrl+s');
    await pressKeys('s a v ArrowDown');
    expect([await chosen(), textOf(inHelp('[role=status]'))]).to.eql(['Save all', 'Results: 2']);
    await expect(help()).to.be.accessible();
    await pressKeys('Enter');
    expect([ran, byId('text').value, inHelp('dialog').open]).to.eql([[['save-all', 'text']], '', false]);
    await open();
    expect(await options()).to.eql(['Save all', 'Save', 'Keyboard shortcuts']);
    await pressKeys('ArrowUp Enter');
    await until(() => inHelp('dialog[open] .panel'));
  });

  it('runs the binding of the place where the focus was, with its selection', async () => {
    await showPalette('<p id="here" contenteditable>some words</p><p id="there" tabindex="0"></p>');
    const ran = [];
    const when = () => document.activeElement === byId('here');
    hotkeys.bind([], ({ target }) => ran.push(target.id, String(getSelection())), { command: 'bold', when });
    hotkeys.bind([], () => ran.push('there'), { command: 'bold', element: byId('there') });
    byId('here').focus();
    getSelection().setBaseAndExtent(byId('here').firstChild, 5, byId('here').firstChild, 10);
    await open();
    await pressKeys('b o');
    await options();
    inHelp('[role=option]').click();
    expect(ran).to.eql(['here', 'words']);
  });

  for (const field of ['<textarea id="text"></textarea>', '<input id="text">', '<input id="text" type="email">']) {
    it(`gives ${field} its selection back, to type over`, async () => {
      await showPalette(field);
      byId('text').focus();
      await pressKeys('a b c ArrowLeft Shift+ArrowLeft');
      await open();
      await pressKeys('z Escape');
      await until(() => !inHelp('dialog').open);
      await pressKeys('x');
      expect(byId('text').value).to.equal('axc');
    });
  }

  it('closes on Escape and on its own keys, which the page can choose', async () => {
    await showPalette(PAGE, 'inline palette-keys="f2"');
    byId('text').focus();
    for (const keys of ['Escape', 'F2']) {
      await open('F2');
      await pressKeys(`z z z ${keys}`);
      await until(() => !inHelp('dialog').open);
      expect(document.activeElement.id).to.equal('text');
    }
  });

  it('leaves Enter and the arrows to an input method, and says when nothing is found', async () => {
    await showPalette();
    await open();
    for (const key of ['ArrowDown', 'Enter'])
      inHelp('input').dispatchEvent(new KeyboardEvent('keydown', { key, isComposing: true }));
    expect([await chosen(), inHelp('dialog').open]).to.eql(['Save', true]);
    await pressKeys('q q q Enter');
    expect([await options(), textOf(inHelp('[role=status]'))]).to.eql([[], 'No shortcuts match.']);
    await expect(help()).to.be.accessible();
  });

  it('reaches the end of a long list by keys, and searches what is not drawn', async () => {
    await showPalette('', 'keys=""');
    for (let index = 0; index < 1000; index++) hotkeys.bind([], () => {}, { command: `job ${index}` });
    await open();
    expect(await options()).to.have.length(25);
    await pressKeys('PageDown PageDown PageDown PageDown');
    expect(await chosen()).to.equal('job 32');
    await pressKeys('9 9 9');
    expect(await options()).to.eql(['job 999']);
  });
});
