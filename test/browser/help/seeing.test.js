import { expect, nextFrame } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { capOf, notesOn } from '../../support/browser/board.js';
import { heardAnywhere } from '../../support/browser/events.js';
import { allInHelp, buttonNamed, help, inHelp, openHelp, rows } from '../../support/browser/help.js';
import { keyDown, keyUp, pressKeys } from '../../support/browser/keys.js';
import { byId, show, textOf } from '../../support/browser/page.js';
import { until } from '../../support/until.js';

const PAGE = `<button id="save" data-hotkey="ctrl+s" data-hotkey-group="File">Save</button>
  <button data-hotkey="g i">Inbox</button><button data-hotkey="x" disabled>Off</button>
  <hotkey-listener within><button id="bold" data-hotkey="b">Bold</button></hotkey-listener>
  <hotkey-listener mode="edit"><button data-hotkey="e">Erase</button></hotkey-listener>`;

describe('<hotkey-help>', () => {
  it('lists what was active where the focus was, in groups, and gives the focus back', async () => {
    await show(`${PAGE}<hotkey-help></hotkey-help>`);
    await openHelp();
    expect(await rows()).to.eql(['Save', 'Inbox', 'Keyboard shortcuts']);
    expect(allInHelp('h3').map(textOf)).to.eql(['File', 'General']);
    await pressKeys('Escape');
    await until(() => !inHelp('.panel'));
    byId('bold').focus();
    await openHelp('Control+/');
    expect(await rows()).to.contain('Bold');
    await pressKeys('Escape');
    expect(document.activeElement.id).to.equal('bold');
  });

  it('searches by name, by keys in any spelling, and by a pressed chord', async () => {
    await show(`${PAGE}<hotkey-help></hotkey-help>`);
    await openHelp();
    const found = (query) => {
      inHelp('input').value = query;
      inHelp('input').dispatchEvent(new Event('input'));
      return rows();
    };
    expect([await found('INB'), await found('control-s'), await found('g i'), await found('zzz')]).to.eql([
      ['Inbox'],
      ['Save'],
      ['Inbox'],
      [],
    ]);
    expect(await found('ыфму')).to.eql(['Save']);
    await pressKeys('Control+s');
    expect([await rows(), inHelp('input').value]).to.eql([['Save'], 'Ctrl+S']);
    expect(textOf(inHelp('.list [role=status]'))).to.equal('Results: 1');
  });

  it('draws more of a long list as it is scrolled, or as the keyboard reaches its end', async () => {
    await show('<hotkey-help keys="f2"></hotkey-help>');
    for (let index = 0; index < 110; index++) hotkeys.bind(`g ${[...`${index}`].join(' ')}`, () => {});
    await openHelp('F2');
    expect(await rows()).to.have.length(25);
    inHelp('.more').focus();
    await until(() => allInHelp('.run').length === 50);
    expect(allInHelp('.run').indexOf(help().shadowRoot.activeElement)).to.equal(25);
    // WebKit scrolls to the focus a moment later, which would undo a scroll of ours.
    await nextFrame();
    await new Promise((resolve) => setTimeout(resolve));
    while (inHelp('.more')) {
      const count = allInHelp('.run').length;
      inHelp('.more').scrollIntoView();
      await until(() => allInHelp('.run').length > count);
    }
    expect(new Set(await rows()).size).to.equal(111);
  });

  it('runs the row or the cap that is chosen', async () => {
    await show(`${PAGE}<hotkey-help></hotkey-help>`);
    const fired = heardAnywhere('hotkey', ({ detail }) => detail.key);
    await openHelp();
    buttonNamed('Save').click();
    expect(inHelp('dialog').open).to.equal(false);
    await openHelp();
    for (const code of ['KeyG', 'KeyI']) {
      await inHelp('key-board').ready;
      capOf(inHelp('key-board'), code).click();
    }
    expect(fired).to.eql(['ctrl+s', 'g_i']);
  });

  it('stays closed if it is closed while it opens', async () => {
    await show(`${PAGE}<hotkey-help></hotkey-help>`);
    const shown = help().show();
    help().close();
    await shown;
    expect(inHelp('dialog').open).to.equal(false);
    await help().show();
    expect(inHelp('dialog').open).to.equal(true);
  });

  it('shows the commands of another mode', async () => {
    await show(`${PAGE}<hotkey-help inline></hotkey-help>`);
    expect(await rows()).not.to.contain('Erase');
    inHelp('select').selectedIndex = 2;
    inHelp('select').dispatchEvent(new Event('change'));
    expect(await rows()).to.contain('Erase');
    expect(await notesOn(inHelp('key-board'))).to.include({ KeyE: 'Erase' });
  });

  it('inline, follows the page, and leaves out what a nearer shortcut has taken', async () => {
    await show('<p id="here" tabindex="0"></p><hotkey-help inline></hotkey-help>');
    hotkeys.bind('a', () => {}, { command: 'far', label: '<b>Far</b>' });
    hotkeys.bind('a', () => {}, { command: 'near', element: byId('here') });
    expect(await rows()).to.eql(['<b>Far</b>']);
    byId('here').focus();
    expect(await rows()).to.eql(['near']);
  });

  it('speaks the page’s language, or its words', async () => {
    await show(`<div lang="ru-RU"><hotkey-help inline></hotkey-help></div><hotkey-help inline lang="ar"></hotkey-help>
      <hotkey-help inline lang="de" words='{"title": "Tastenkürzel"}'></hotkey-help>`);
    const all = [...document.querySelectorAll('hotkey-help')];
    await Promise.all(all.map((one) => one.updateComplete));
    const headings = all.map(({ shadowRoot }) => shadowRoot.querySelector('h2'));
    expect(headings.map(textOf)).to.eql(['Сочетания клавиш', 'اختصارات لوحة المفاتيح', 'Tastenkürzel']);
    expect(headings.map((heading) => getComputedStyle(heading).direction)).to.eql(['ltr', 'rtl', 'ltr']);
  });

  it('hints at what may follow the first key of a sequence', async () => {
    await show(
      `<hotkey-listener sequence-timeout="Infinity">${PAGE}</hotkey-listener><hotkey-help hints></hotkey-help>`,
    );
    await help().updateComplete;
    const isShown = () => inHelp('.hint').getClientRects().length > 0;
    await pressKeys('g');
    await until(isShown);
    expect([textOf(inHelp('.hint')), inHelp('.hint li key-cap').keys]).to.eql(['Inbox', 'i']);
    await pressKeys('Escape');
    await until(() => !isShown());
  });

  for (const colours of ['color: #000', 'color: #fff; background: #111']) {
    it(`passes axe with ${colours}`, async () => {
      await show(`<div style="${colours}">${PAGE}<hotkey-help editable></hotkey-help></div>`);
      hotkeys.keymap.set('g i', null);
      await openHelp();
      await expect(help()).to.be.accessible();
    });
  }
});

describe('<key-board hotkeys>', () => {
  const boardAfter = async (markup, attributes = '') =>
    (await show(`${markup}<key-board hotkeys ${attributes}></key-board>`)).lastElementChild;

  it('ends a label that a narrow cap cuts off with an ellipsis', async () => {
    const board = await boardAfter('<button data-hotkey="e">Archive everything</button>', 'style="width: 340px"');
    await board.ready;
    const note = board.shadowRoot.querySelector('[code=KeyE] [part=note]');
    expect(note.scrollWidth).to.be.above(note.clientWidth);
    expect(getComputedStyle(note).textOverflow).to.equal('ellipsis');
  });

  it('follows held and clicked modifiers, the mode, and a pending sequence', async () => {
    const board = await boardAfter(`<hotkey-listener sequence-timeout="Infinity">${PAGE}</hotkey-listener>`);
    expect(await notesOn(board)).to.eql({ KeyG: 'Inbox…' });
    await keyDown('Control');
    expect(await notesOn(board)).to.eql({ KeyS: 'Save' });
    expect(['KeyT', 'KeyD'].map((code) => capOf(board, code).part.contains('reserved'))).to.eql([true, false]);
    await keyUp('Control');
    hotkeys.modes.push('edit');
    expect(await notesOn(board)).to.eql({ KeyE: 'Erase', KeyG: 'Inbox…' });
    capOf(board, 'KeyG').click();
    expect(await notesOn(board)).to.eql({ KeyI: 'Inbox' });
    await pressKeys('Escape');
    capOf(board, 'ControlLeft').click();
    expect(await notesOn(board)).to.eql({ KeyS: 'Save' });
  });

  it('puts ? where the layout types it', async () => {
    const board = await boardAfter(
      '<button data-hotkey="?">Ask</button><button data-hotkey="d">Do</button>',
      'layout="ru"',
    );
    expect(await notesOn(board)).to.eql({ KeyD: 'Do' });
    capOf(board, 'ShiftLeft').click();
    expect(await notesOn(board)).to.eql({ Digit7: 'Ask' });
  });

  it('shows no Latin stand-in that a field would keep as a letter', async () => {
    const board = await boardAfter('<input id="field">', 'layout="ru"');
    hotkeys.bind('d', () => {}, { label: 'Do', inFields: true });
    expect(await notesOn(board)).to.eql({ KeyD: 'Do' });
    byId('field').focus();
    expect(await notesOn(board)).to.eql({});
  });

  it('tells the sides of a clicked modifier apart', async () => {
    const board = await boardAfter('<button data-hotkey="right-ctrl+d">Do</button>');
    await board.ready;
    capOf(board, 'ControlLeft').click();
    expect(await notesOn(board)).to.eql({});
    capOf(board, 'ControlRight').click();
    expect(await notesOn(board)).to.eql({ KeyD: 'Do' });
  });

  it('leaves out what a focused field would type, and all of it once the attribute goes', async () => {
    const board = await boardAfter('<button data-hotkey="d">Do</button><input id="field">');
    await board.ready;
    byId('field').focus();
    expect(await notesOn(board)).to.eql({});
    byId('field').blur();
    expect(await notesOn(board)).to.eql({ KeyD: 'Do' });
    board.hotkeys = false;
    expect(await notesOn(board)).to.eql({});
  });
});
