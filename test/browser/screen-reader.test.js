// The markup behind what `npm run check:screen-reader` hears from Orca.
import { expect } from '@open-wc/testing';
import { focusIn } from '#lib/dom/field.js';
import { buttonNamed, capOf, help, inHelp, openHelp, textOf, until } from '../support/help-harness.js';
import { pressKeys } from '../support/real-keys.js';
import { heard, show } from './board/support.js';
import { isOpen, openIn } from './pop-up/support.js';

const COMMANDS = '<button data-hotkey="ctrl+s">Save</button><button data-hotkey="e">Archive</button>';

const regionsOf = (element) => [...(element.shadowRoot?.querySelectorAll('[aria-live]') ?? [])];
const regionSaying = (element, text) => regionsOf(element).find((region) => textOf(region) === text);

async function untilSaid(element, text) {
  await until(() => regionSaying(element, text));
  return regionSaying(element, text);
}

describe('a screen reader, on a board', () => {
  it('gets another text for the same letter typed again', async () => {
    const { board, cap } = await show('<input id="f"><key-board for="f"></key-board>');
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
      const { findAll } = await show(`<key-board ${attributes} style="width:${width}px"></key-board>`);
      const toggles = findAll('key-cap[aria-pressed]');
      expect(toggles).not.to.eql([]);
      for (const toggle of toggles) {
        const legend = toggle.querySelector('[role=img][aria-label]');
        expect([toggle.getAttribute('aria-label'), legend.getClientRects().length], toggle.code).to.eql([null, 1]);
      }
    });
  }

  it('tabs to the field of a lesson with no mistake', async () => {
    const { board, field } = await show('<input><input><key-board lesson="f"></key-board>');
    const ends = heard(board, 'lesson-end');
    field.focus();
    await pressKeys('Tab f');
    expect(ends.map(({ mistakes, seconds }) => [mistakes, seconds])).to.eql([[0, 0]]);
  });
});

describe('a screen reader, among candidates', () => {
  async function typeNiHao() {
    const shown = await show('<input><key-board layout="zh" remap></key-board>');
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
    const { board, field } = await show('<input><key-board layout="zh" remap></key-board>');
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
    const standIn = document.body.lastElementChild;
    await untilSaid(standIn, 'On-screen keyboard closed.');
    await until(() => !standIn.isConnected);
  });
});

describe('a screen reader, in help', () => {
  afterEach(() => localStorage.clear());

  async function showHelp(attributes = '') {
    await show(`${COMMANDS}<hotkey-help ${attributes}></hotkey-help>`);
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
    await until(() => focusIn(document).title === 'Change X for Archive');
    const names = [...focusIn(document).children].map((child) => child.getAttribute('aria-label'));
    expect(names).to.eql(['Change X for Archive']);
  });

  it("is told by the palette's list that one can type", async () => {
    await show(`${COMMANDS}<hotkey-help palette></hotkey-help>`);
    await help().updateComplete;
    await pressKeys('Control+k');
    await until(() => inHelp('dialog[open]'));
    expect(inHelp('[role=listbox]').getAttribute('aria-label')).to.equal('Command palette, Type a command');
  });
});
