import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { heard } from '../../support/browser/events.js';
import { list, row, rows, showList } from '../../support/browser/lists.js';
import { byId, show } from '../../support/browser/page.js';
import { clickedBy, send } from '../../support/browser/shortcuts.js';

const commands = () => [...new Set(hotkeys.list().map(({ command }) => command))].sort();

describe('data-hotkey-within', () => {
  it('acts on the row that has the focus, and with none on no row', async () => {
    await showList(rows('a b c'));
    expect(send('e')).to.eql({ clicked: [], prevented: false });
    byId('archive-b').focus();
    expect(await clickedBy('e')).to.eql(['archive-b']);
  });

  it('leaves a field in the row its letters, and fires its chords there', async () => {
    await showList(`<li data-hotkey-within><input id="note"><i id="x" data-hotkey="e, ctrl+e"></i></li>${row('b')}`);
    byId('note').focus();
    expect(await clickedBy('e j k Control+e')).to.eql(['x']);
    expect(byId('note').value).to.equal('ejk');
  });

  it("covers the row's own shortcut and its sequences, and goes before the page's", async () => {
    await show(`${list(row('a', 'data-hotkey="o, l i"') + row('b', 'data-hotkey="o, l i"'))}
      <button id="page" data-hotkey="o"></button>`);
    expect(await clickedBy('o l i j o l i j l i')).to.eql(['page', 'a', 'a', 'b']);
  });

  it('goes to the innermost of nested regions, and else to the one around', async () => {
    await show(`<div data-hotkey-within><i id="outer" data-hotkey="e, r"></i>
      <p data-hotkey-within><button id="inner" data-hotkey="e"></button></p></div>`);
    byId('inner').focus();
    expect(await clickedBy('e r')).to.eql(['inner', 'outer']);
  });

  it('is followed as it is set, made false and removed, and as a button moves between rows', async () => {
    await show('<p id="p"><i id="x" data-hotkey="x"></i></p><p id="q" data-hotkey-within tabindex="-1"></p>');
    byId('q').focus();
    const changes = [
      () => byId('p').setAttribute('data-hotkey-within', ''),
      () => byId('p').setAttribute('data-hotkey-within', 'false'),
      () => byId('p').setAttribute('data-hotkey-within', 'true'),
      () => byId('q').append(byId('x')),
      () => byId('p').append(byId('x')),
      () => byId('p').removeAttribute('data-hotkey-within'),
    ];
    expect(changes.map((change) => (change(), send('x').clicked.length))).to.eql([0, 1, 0, 1, 0, 1]);
  });

  it("takes a listener's options, and none from the row's other attributes", async () => {
    await show(`<hotkey-listener id="l" disabled>${list(row('a', 'mode="other" disabled'))}</hotkey-listener>`);
    byId('archive-a').focus();
    expect(send('e').clicked).to.eql([]);
    byId('l').disabled = false;
    expect(send('e').clicked).to.eql(['archive-a']);
  });

  it("sends a Stimulus action's event to the row that has the focus", async () => {
    const action = 'data-action="keydown:s->row#star"';
    const root = await show(`<div data-hotkey-stimulus>${list(row('a', action) + row('b', action))}</div>`);
    const starred = heard(root, 'keydown:s', ({ target }) => target.id);
    await clickedBy('s j s j s');
    expect(starred).to.eql(['a', 'b']);
  });
});

describe('the command of rows', () => {
  const named = (name) =>
    `<li id="${name}" data-hotkey-within><a href="#${name}" data-hotkey="o">Open ${name}</a></li>`;

  it('is one for all, whatever their ids and names', async () => {
    await showList(['a', 'b', 'c'].map(named).join(''));
    expect(commands()).to.eql(['j @next', 'k @previous', 'o @list']);
  });

  it('is one for the rows of a table that has no keys to move', async () => {
    await show(`<ul id="mail">${named('a')}${named('b')}</ul>`);
    expect(commands()).to.eql(['o @mail']);
  });

  it('is another in another list, but not in a list inside a row', async () => {
    const thread = `<li data-hotkey-within>${list(named('reply'), '')}</li>`;
    await show(list(named('a') + thread, '') + list(named('b'), '') + list(named('c'), 'id="done"'));
    expect(commands()).to.eql(['j @next', 'k @previous', 'o @done', 'o @list', 'o @list 2']);
  });

  it('goes by the name of the control in regions that are no rows', async () => {
    const panel = (name, index) =>
      `<div id="p${index}" data-hotkey-within><button data-hotkey="e">${name}</button></div>`;
    await show(['Edit', 'Edit', 'Erase'].map(panel).join(''));
    expect(commands()).to.eql(['e @Edit', 'e @Erase']);
  });

  it('is moved once, also for rows that come later', async () => {
    await showList(rows('a b'));
    hotkeys.keymap.set('e @list', 'y');
    hotkeys.keymap.set('j @next', 'n');
    byId('list').insertAdjacentHTML('beforeend', row('c'));
    expect(await clickedBy('n e y j n y n y')).to.eql(['archive-a', 'archive-b', 'archive-c']);
  });

  it('is in no conflict with itself', async () => {
    await showList(rows('a b c'));
    expect(hotkeys.conflicts()).to.eql([]);
  });
});
