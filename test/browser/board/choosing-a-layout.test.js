import { expect, oneEvent } from '@open-wc/testing';
import { nameOf, showBoard } from '../../support/browser/board.js';
import { detailOf, heard, warningsOf } from '../../support/browser/events.js';
import { until } from '../../support/until.js';

describe('choosing a layout', () => {
  it('names a language that the browser has no name for', async () => {
    const { findAll } = await showBoard('<key-board layouts="en hy"></key-board>');
    await until(() => findAll('[part=language]')[1].textContent === 'Հայերեն');
  });

  it('names every kind of layout in the switcher, in the language of the name', async () => {
    const file = URL.createObjectURL(new Blob([JSON.stringify({ name: 'Voyelles', lang: 'fr', rows: [['é']] })]));
    const choices = `grc el-polyton hbo syc und-fonipa xkb:gr(polytonic) mac:dvorak ${file}`;
    const { findAll } = await showBoard(`<key-board layouts="${choices}"></key-board>`);
    const labels = () => findAll('[part=language]').map(({ lang, textContent }) => `${lang}: ${textContent}`);
    const expected = [
      'grc: Ἀρχαία Ἑλληνική',
      'el-polyton: Ελληνικά (πολυτονικά)',
      'hbo: עברית מקראית',
      'syc: ܣܘܪܝܝܐ',
      'und-fonipa: IPA',
      'en: Greek (polytonic)',
      'en: English (Dvorak, Mac)',
      'fr: Voyelles',
    ];
    await until(() => labels().join() === expected.join());
  });

  it('takes the nearest lang, and follows it', async () => {
    const { board, legends, page } = await showBoard('<p lang="ru-RU"><key-board></key-board></p>');
    expect(legends('KeyD')).to.eql(['В']);
    page.firstChild.lang = 'el';
    await oneEvent(board, 'layout-change');
    expect(legends('KeyD')).to.eql(['Δ']);
    expect(board.getAttributeNames()).to.eql([]);
  });

  it('follows a lang inside a shadow root', async () => {
    const { page } = await showBoard('');
    page.attachShadow({ mode: 'open' }).innerHTML = '<p lang="ru"><key-board></key-board></p>';
    const board = page.shadowRoot.querySelector('key-board');
    await board.ready;
    board.parentNode.lang = 'el';
    expect((await oneEvent(board, 'layout-change')).detail.lang).to.equal('el');
  });

  it('draws a language that has loaded in its first update, with caps of its own', async () => {
    const { cap, click, page } = await showBoard('<key-board layout="ru"></key-board>');
    await click('ShiftLeft');
    for (const readonly of [false, true]) {
      const next = page.appendChild(Object.assign(document.createElement('key-board'), { layout: 'ru', readonly }));
      await next.updateComplete;
      const three = next.shadowRoot.querySelector('[code=Digit3]');
      expect([three.textContent, three.role]).to.eql(['3№', readonly ? null : 'button']);
    }
    expect(cap('Digit3').textContent).to.equal('№3');
    await click('ShiftLeft');
  });

  it('falls back to English in silence for a lang that has no layout', async () => {
    const warnings = await warningsOf(async () => {
      const { find, legends } = await showBoard('<p lang="tlh"><key-board></key-board></p>');
      expect([legends('KeyD'), find('[part=error]')]).to.eql([['D'], null]);
    });
    expect(warnings).to.eql([]);
  });

  it('names each language of the switcher in its own script, and switches', async () => {
    const { board, findAll, legends } = await showBoard('<key-board layouts="en ru ar"></key-board>');
    const changes = heard(board, 'layout-change', detailOf);
    const buttons = findAll('[part=language]');
    expect(buttons.map((button) => button.textContent)).to.eql(['English', 'Русский', 'العربية']);
    buttons[1].click();
    await board.ready;
    expect(legends('KeyD')).to.eql(['В']);
    expect(buttons.map((button) => button.ariaPressed)).to.eql(['false', 'true', 'false']);
    expect(changes.map(({ layout, lang }) => [layout, lang])).to.eql([['ru', 'ru']]);
  });

  it('draws the layout that was asked for last', async () => {
    const { board, legends } = await showBoard('<key-board></key-board>');
    board.layout = 'ka';
    await board.updateComplete;
    board.layout = 'en';
    await Promise.all([board.ready, import('#lib/layouts/load.js').then(({ loadLayout }) => loadLayout('ka'))]);
    await board.ready;
    expect(legends('KeyD')).to.eql(['D']);
  });

  for (const name of ['klingon', 'constructor', 'xkb:__proto__']) {
    it(`tells of the unknown layout "${name}", and still types`, async () => {
      const errors = heard(document, 'layout-error', detailOf);
      const warnings = await warningsOf(async () => {
        const { click, field, find } = await showBoard(
          `<input id="f"><key-board layout="${name}" for="f"></key-board>`,
        );
        expect(find('[part=error] span').textContent).to.equal('The keyboard couldn’t be loaded.');
        expect(errors[0].message).to.contain(name);
        await click('KeyD');
        expect(field.value).to.equal('d');
      });
      expect([errors.map(({ layout }) => layout), warnings.length]).to.eql([[name], 1]);
    });
  }

  it('draws a layout object, with its texts as text', async () => {
    const { board, cap, click, codes, field } = await showBoard('<input id="f"><key-board for="f"></key-board>');
    board.layout = { rows: [[{ code: 'KeyA', main: '<b>hi</b>', mainName: 'greeting' }, 'Backspace']] };
    await board.ready;
    await click('KeyA');
    expect([codes(''), field.value, nameOf(cap('KeyA'))]).to.eql([
      ['KeyA', 'Backspace'],
      '<b>hi</b>',
      'greeting, <b>hi</b>',
    ]);
    expect(cap('KeyA').querySelector('b')).to.equal(null);
  });

  it('keeps its layout when a new one is wrong, and clears the message for a right one', async () => {
    const { board, find, legends } = await showBoard('<key-board layout="ru"></key-board>');
    board.layout = { rows: [[{ code: 'KeyA', main: [] }]] };
    const [warning] = await warningsOf(() => board.ready);
    expect(warning).to.contain('row 1, key 1');
    expect(find('[part=error]')).not.to.equal(null);
    expect(legends('KeyD')).to.eql(['В']);
    board.layout = 'en';
    await board.ready;
    expect(find('[part=error]')).to.equal(null);
  });
});
