import { expect, oneEvent } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { showBoard } from '../../support/browser/board.js';

// A form's field hides the form's own property of the same name.
const FIELDS = ['id', 'lang', 'children', 'labels', 'matches', 'inert', 'type', 'value', 'name', 'title']
  .map((name) => `<input type="hidden" name="${name}">`)
  .join('');

describe('a form whose fields are named as its own properties', () => {
  it('passes its lang on to a board', async () => {
    const { legends } = await showBoard(`<form lang="ru">${FIELDS}<key-board></key-board></form>`);
    expect(legends('KeyD')).to.eql(['В']);
  });

  it('lets the Tab cap move through it', async () => {
    const { click } = await showBoard(
      `<form><input id="a">${FIELDS}<input id="b"></form><key-board for="a"></key-board>`,
    );
    await click('Tab');
    expect(document.activeElement.id).to.equal('b');
  });

  it('has its shortcuts bound, listed and fired', async () => {
    const { click, page } = await showBoard('<key-board size="tkl"></key-board>');
    page.insertAdjacentHTML(
      'beforeend',
      `<form data-hotkey="Escape" data-hotkey-action="none" aria-label="Order">${FIELDS}<input id="a"></form>`,
    );
    expect(hotkeys.list().map(({ label, active }) => [label, active])).to.eql([['Order', true]]);
    const fired = [];
    page.addEventListener('hotkey', ({ detail }) => fired.push(detail.key));
    page.querySelector('#a').focus();
    await click('Escape');
    expect(fired).to.eql(['escape']);
  });

  it('gives its own id to a binding inside it', async () => {
    const { page } = await showBoard(`<form id="order">${FIELDS}</form>`);
    hotkeys.bind('f2', () => {}, { element: page.firstChild });
    expect(hotkeys.list()[0].command).to.equal('f2 @order');
  });

  it('gets a pop-up board', async () => {
    const { page } = await showBoard(`<form>${FIELDS}<input id="a" data-key-board></form>`);
    const opened = new Promise((resolve) =>
      document.addEventListener('toggle', resolve, { capture: true, once: true }),
    );
    const failed = oneEvent(page, 'hotkey-error');
    page.querySelector('#a').focus();
    expect((await Promise.race([opened, failed])).type).to.equal('toggle');
  });
});
