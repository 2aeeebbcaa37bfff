// The markup behind what `npm run check:screen-reader` hears from Orca.
import { expect } from '@open-wc/testing';
import { focusIn } from '#lib/dom/field.js';
import { capOf, showBoard } from '../support/browser/board.js';
import { clock } from '../support/browser/each-test.js';
import { detailOf, heard } from '../support/browser/events.js';
import { buttonNamed, help, inHelp, openHelp } from '../support/browser/help.js';
import { pressKeys } from '../support/browser/keys.js';
import { textOf } from '../support/browser/page.js';
import { isOpen, openIn } from '../support/browser/pop-up.js';
import { untilSaid } from '../support/browser/speech.js';
import { RECORDING_PAUSE } from '../support/clock.js';
import { until } from '../support/until.js';

/** In ms. */
const TIME_TO_BE_READ = 2000;
const COMMANDS = '<button data-hotkey="ctrl+s">Save</button><button data-hotkey="e">Archive</button>';

describe('a screen reader, on a board', () => {
  it('gets another text for the same letter typed again', async () => {
    const { board, cap } = await showBoard('<input id="f"><key-board for="f"></key-board>');
    cap('KeyQ').focus();
    await board.ready;
    await pressKeys('Enter');
    const region = await untilSaid(board, 'q');
    const first = region.textContent;
    await pressKeys('Enter');
    await until(() => region.textContent !== first);
    expect(textOf(region)).to.equal('q');
  });

  for (const [name, attributes, width] of [
    ['a wide board', '', 900],
    ['a board so narrow that it shows icons', '', 300],
    ['a phone', 'size="phone"', 360],
  ]) {
    it(`finds each toggle of ${name} named by its content`, async () => {
      const { findAll } = await showBoard(`<key-board ${attributes} style="width:${width}px"></key-board>`);
      const toggles = findAll('key-cap[aria-pressed]');
      expect(toggles).not.to.eql([]);
      for (const toggle of toggles) {
        const legend = toggle.querySelector('[role=img][aria-label]');
        expect([toggle.getAttribute('aria-label'), legend.getClientRects().length], toggle.code).to.eql([null, 1]);
      }
    });
  }

  it('tabs to the field of a lesson with no mistake', async () => {
    const { board, field } = await showBoard('<input><input><key-board lesson="f"></key-board>');
    const ends = heard(board, 'lesson-end', detailOf);
    field.focus();
    await pressKeys('Tab f');
    expect(ends.map(({ mistakes, seconds }) => [mistakes, seconds])).to.eql([[0, 0]]);
  });
});

describe('a screen reader, among candidates', () => {
  async function typeNiHao() {
    const shown = await showBoard('<input><key-board layout="zh" remap></key-board>');
    shown.field.focus();
    await pressKeys('n i h a o');
    await until(() => shown.find('[part=candidate]')?.textContent === '你好');
    return shown;
  }

  it('is told one candidate on a step back to the first, and then the text that is chosen', async () => {
    const { board } = await typeNiHao();
    await pressKeys('ArrowDown ArrowUp');
    await untilSaid(board, '1 你好');
    await pressKeys('Space');
    await untilSaid(board, '你好');
  });

  it('is told of a change of script', async () => {
    const { board, field } = await showBoard('<input><key-board layout="zh" remap></key-board>');
    field.focus();
    await pressKeys('Shift');
    await untilSaid(board, 'ABC');
    await pressKeys('Shift');
    await untilSaid(board, '简体中文（拼音）');
  });
});

describe('a screen reader, in the pop-up', () => {
  it('is told what the very first cap has typed', async () => {
    const { board } = await openIn('<input data-key-board="ru">');
    await pressKeys('Alt+ArrowDown');
    await board.ready;
    await pressKeys('Enter');
    await untilSaid(board, 'ё');
  });

  it('is told that Escape has closed it, by a region that then leaves the page', async () => {
    await openIn('<input data-key-board="ru">');
    await pressKeys('Escape');
    expect(isOpen()).to.equal(false);
    const standIn = document.body.querySelector('key-board-overlay');
    await untilSaid(standIn, 'On-screen keyboard closed.');
    clock.advance(TIME_TO_BE_READ);
    await until(() => !standIn.isConnected);
  });
});

describe('a screen reader, in help', () => {
  async function showHelp(attributes = '') {
    await showBoard(`${COMMANDS}<hotkey-help ${attributes}></hotkey-help>`);
    await help().updateComplete;
    await openHelp();
  }

  it('gets another text for the same count after each key', async () => {
    await showHelp();
    const status = inHelp('.list [role=status]');
    await pressKeys('s a');
    const before = status.textContent;
    await pressKeys('v');
    expect([before.trim(), textOf(status)]).to.eql(['Results: 1', 'Results: 1']);
    expect(status.textContent).not.to.equal(before);
  });

  it("is told a row's keys with its button", async () => {
    await showHelp();
    const description = help().shadowRoot.getElementById(buttonNamed('Save').getAttribute('aria-describedby'));
    expect(description.querySelector('key-cap').keys).to.equal('ctrl+s');
  });

  it('is told the letter of a cap that has a command', async () => {
    await showHelp();
    expect(capOf(inHelp('key-board'), 'KeyE').getAttribute('aria-description')).to.equal('e: Archive');
  });

  it('records in a text box, and comes back to a button that is named once', async () => {
    await showHelp('editable');
    buttonNamed('Change E for Archive').focus();
    await pressKeys('Enter');
    expect(focusIn(document).getAttribute('role')).to.equal('textbox');
    await pressKeys('x');
    clock.advance(RECORDING_PAUSE);
    await until(() => focusIn(document).title === 'Change X for Archive');
    const names = [...focusIn(document).children].map((child) => child.getAttribute('aria-label'));
    expect(names).to.eql(['Change X for Archive']);
  });

  it("is told by the palette's list that one can type", async () => {
    await showBoard(`${COMMANDS}<hotkey-help palette></hotkey-help>`);
    await help().updateComplete;
    await pressKeys('Control+k');
    await until(() => inHelp('dialog[open]'));
    expect(inHelp('[role=listbox]').getAttribute('aria-label')).to.equal('Command palette, Type a command');
  });
});
