import { expect } from '@open-wc/testing';
import { HELP_WORDS } from '#lib/words/english/help.js';
import { nameOf, showBoard } from '../support/browser/board.js';
import { warningsOf } from '../support/browser/events.js';
import { help, inHelp } from '../support/browser/help.js';
import { pressKeys } from '../support/browser/keys.js';
import { saidBy, untilSaid } from '../support/browser/speech.js';
import { until } from '../support/until.js';

/** Each text and label in a tree, through its shadow roots. */
function wordsIn(node) {
  if (node.nodeType === Node.TEXT_NODE) return [node.data.trim()];
  const labels = ['aria-label', 'title', 'placeholder'].flatMap((name) => node.getAttribute?.(name) ?? []);
  return [...labels, ...[...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].flatMap(wordsIn)];
}

const ENGLISH = /\b(keyboard|keys?|shift|ctrl|control|left|right|space|little|next|then|close|the)\b/i;
const englishIn = (node) =>
  wordsIn(node).filter((text) => ENGLISH.test(text) || Object.values(HELP_WORDS).includes(text));

async function shownBy(cap) {
  await cap.updateComplete;
  const legends = [...cap.shadowRoot.querySelectorAll('kbd')].map(({ textContent }) => textContent);
  return [legends.join(' '), cap.shadowRoot.querySelector('[role=img]').getAttribute('aria-label')];
}

describe("the visitor's language", () => {
  it('names an inline cap, and follows a change of lang', async () => {
    const { page } = await showBoard('<key-cap keys="ctrl+delete, g space"></key-cap>');
    const cap = page.firstChild;
    expect(await shownBy(cap)).to.eql(['Ctrl Delete G Space', 'Control plus Delete, or G, then Space']);
    page.lang = 'de_AT';
    await Promise.resolve();
    expect(await shownBy(cap)).to.eql(['Strg Entf G Leertaste', 'Steuerung plus Entfernen, oder G, dann Leertaste']);
    page.lang = 'uk';
    await Promise.resolve();
    expect(await shownBy(cap)).to.eql(['Ctrl Delete G Пробіл', 'Control плюс Delete або G, потім Пробіл']);
  });

  it("prints a keyboard's own words on a board, or else the page's", async () => {
    const { page, board, cap, legends } = await showBoard('<key-board layout="fr"></key-board>');
    expect(legends('ShiftRight')).to.eql(['Maj']);
    board.layout = 'en';
    page.lang = 'es';
    await board.ready;
    expect([legends('ShiftRight'), nameOf(cap('ShiftRight'))]).to.eql([['Mayús'], 'Mayúsculas derecha, Mayús']);
  });

  it('leaves no English in help, or in its board', async () => {
    const { page } = await showBoard(`<div lang="de">
      <button data-hotkey="ctrl+shift+s, g s">Speichern</button><hotkey-help layout="de" editable></hotkey-help>
    </div>`);
    await help().show();
    await inHelp('key-board').ready;
    await until(() => wordsIn(page).includes('Steuerung plus Umschalt plus S'));
    expect(englishIn(page)).to.eql([]);
  });

  it('leaves no English in the pop-up, or in its lesson', async () => {
    const { field } = await showBoard(
      '<input lang="de" data-key-board data-key-board-lesson="Öl" data-key-board-remap>',
    );
    field.focus();
    await until(() => document.querySelector('key-board'));
    const board = document.querySelector('key-board');
    await untilSaid(board, 'Als Nächstes: Umschalt links + Ö (rechter kleiner Finger)');
    await until(() => saidBy(board.parentElement)[0]?.startsWith('Bildschirmtastatur geöffnet'));
    expect(englishIn(board.parentElement)).to.eql([]);
  });

  it('runs right to left, but for the keys, and tells of a wrong layout', async () => {
    await warningsOf(async () => {
      const { find } = await showBoard('<key-board lang="he" dir="rtl" layout="klingon"></key-board>');
      const directions = ['[part=error]', '.keys'].map((selector) => getComputedStyle(find(selector)).direction);
      expect([find('[part=error] span').textContent, ...directions]).to.eql(['טעינת המקלדת נכשלה.', 'rtl', 'ltr']);
    });
  });

  it("gives way to the page's own words, in the boards and caps inside too", async () => {
    const { page } = await showBoard(
      '<button data-hotkey="shift+s">S</button><hotkey-help lang="fi" inline></hotkey-help>',
    );
    await until(() => wordsIn(page).includes('Shift plus S'));
    help().words = { keyboard: 'Näppäimistö', plus: ' ja ', Shift: 'Vaihto', legends: { Shift: 'Vaihto' } };
    await until(() => ['Näppäimistö', 'Vaihto ja S'].every((text) => wordsIn(page).includes(text)));
    expect(wordsIn(page)).not.to.include('Shift');
  });
});

describe('a screen reader', () => {
  async function pressByKeyboard({ board, cap }, code) {
    cap(code).focus();
    await board.ready;
    await pressKeys('Enter');
  }

  it('is told what a cap has typed', async () => {
    const shown = await showBoard('<input id="f"><key-board lang="de" for="f"></key-board>');
    await pressByKeyboard(shown, 'Equal');
    await pressByKeyboard(shown, 'KeyE');
    await untilSaid(shown.board, 'é');
    await pressByKeyboard(shown, 'Backspace');
    await untilSaid(shown.board, 'Rücktaste');
  });

  it('is told only that something was typed into a password field, even one inside a wrapper', async () => {
    const shown = await showBoard('<div id="f"><input type="password"></div><key-board for="f"></key-board>');
    await pressByKeyboard(shown, 'KeyQ');
    await until(() => shown.field.value === 'q');
    await untilSaid(shown.board, 'Character typed');
  });

  it("is told a lesson's next key, a mistake and the end", async () => {
    const { board, click, field } = await showBoard('<input id="f"><key-board for="f" lesson="f,"></key-board>');
    field.focus();
    await untilSaid(board, 'Next: f (left index finger)');
    await click('KeyF KeyX');
    await untilSaid(board, 'Wrong key: x . Next: comma (right middle finger)');
    await click('Comma');
    await untilSaid(board, 'Lesson finished. Mistakes: 1');
  });
});
