import { expect } from '@open-wc/testing';
import { notesOn } from '../../support/browser/board.js';
import { changes, operate, says } from '../../support/browser/editor.js';
import { allInHelp, buttonNamed, help, inHelp, openHelp, rows as commands } from '../../support/browser/help.js';
import { pressKeys } from '../../support/browser/keys.js';
import { focusName, list, rows } from '../../support/browser/lists.js';
import { show, textOf } from '../../support/browser/page.js';
import { clickedBy } from '../../support/browser/shortcuts.js';
import { until } from '../../support/until.js';

const showWithHelp = (attributes = '') => show(`${list(rows('a b c'))}<hotkey-help ${attributes}></hotkey-help>`);

async function openPalette() {
  await help().updateComplete;
  await pressKeys('Control+k');
  await until(() => inHelp('dialog[open] [role=option]'));
  return allInHelp('[role=option]').map((option) => textOf(option.querySelector('bdi')));
}

describe('a list in help', () => {
  it('has one command for all rows, which runs on the row that had the focus', async () => {
    await showWithHelp();
    await pressKeys('j j');
    await openHelp();
    expect(await commands()).to.eql(['Next item', 'Previous item', 'Archive', 'Keyboard shortcuts']);
    buttonNamed('Archive').click();
    expect(await clickedBy('x')).to.include('archive-b');
  });

  it("shows the rows' command before any row has the focus, but can't run it", async () => {
    await showWithHelp();
    await openHelp();
    expect(buttonNamed('Archive').disabled).to.equal(true);
    expect(await notesOn(inHelp('key-board'))).to.include({ KeyE: 'Archive', KeyJ: 'Next item' });
  });

  it('has it moved once, and told of a clash with the keys that move', async () => {
    await showWithHelp('editable');
    await pressKeys('j');
    await openHelp();
    await operate('Change E for Archive', 'k');
    await says('K is already used by Previous item.');
    await operate('Swap');
    expect(changes()).to.eql({ 'e @list': 'k', 'k @previous': 'e' });
    await clickedBy('Escape');
    expect(await clickedBy('j j e k')).to.eql(['archive-b']);
  });

  it("names the keys that move in the visitor's language", async () => {
    await showWithHelp('inline lang="de"');
    expect((await commands()).slice(0, 2)).to.eql(['Nächster Eintrag', 'Vorheriger Eintrag']);
  });
});

describe('a list in the palette', () => {
  it("has the rows' command only while a row has the focus, and runs it there", async () => {
    await showWithHelp('palette');
    expect(await openPalette()).to.eql(['Next item', 'Previous item', 'Keyboard shortcuts']);
    await pressKeys('Enter');
    await until(() => focusName() === 'a');
    await pressKeys('j');
    expect((await openPalette()).filter((name) => name === 'Archive')).to.have.length(1);
    expect(await clickedBy('a r c Enter')).to.eql(['archive-b']);
  });
});
