import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { focusIn } from '#lib/dom/field.js';
import { afterTest } from '../../support/browser/each-test.js';
import { buttonNamed, help, inHelp, openHelp, rows } from '../../support/browser/help.js';
import { pressKeys } from '../../support/browser/keys.js';
import { show, textOf } from '../../support/browser/page.js';
import { clickedBy } from '../../support/browser/shortcuts.js';
import { until } from '../../support/until.js';

const PAGE = `<button id="join" data-hotkey="j">Połącz</button>
  <hotkey-listener mode="edit"><button data-hotkey="e">Erase</button></hotkey-listener>`;

const ELSEWHERE = 'Found only in other modes or places: 1';
const statusIs = (text) => until(() => inHelp('.empty') && textOf(inHelp('.empty')) === text, text);

describe('the search', () => {
  it('finds ł by a plain l', async () => {
    await show(`${PAGE}<hotkey-help></hotkey-help>`);
    await openHelp();
    await pressKeys('p o l a c z');
    expect(await rows()).to.eql(['Połącz']);
  });

  it('says when its only matches are in another mode, and shows them', async () => {
    await show(`${PAGE}<hotkey-help></hotkey-help>`);
    await openHelp();
    await pressKeys('e r a s');
    await statusIs(ELSEWHERE);
    buttonNamed('Show all').click();
    expect([await rows(), inHelp('select').value, focusIn(document)]).to.eql([['Erase'], 'All', inHelp('.search')]);
  });

  it('takes what fits as typed in another mode before a guess at the layout', async () => {
    // Read as a mix-up with Dvorak, "erase" would find "Do a".
    await show(`${PAGE}<button data-hotkey="a">Do a</button><hotkey-help></hotkey-help>`);
    await openHelp();
    await pressKeys('e r a s e');
    await statusIs(ELSEWHERE);
  });

  it('offers nothing where nothing fits in any mode', async () => {
    await show(`${PAGE}<hotkey-help></hotkey-help>`);
    await openHelp();
    await pressKeys('z z z');
    await statusIs('No shortcuts match.');
    expect(buttonNamed('Show all')).to.equal(undefined);
  });

  it('is not blamed for a list that is empty anyway', async () => {
    await show(`<hotkey-help inline keymap='data:application/json,{"version":1,"commands":{}}'></hotkey-help>`);
    await statusIs('No keys');
    expect(await rows()).to.eql([]);
  });

  it('looks through all of a long list of other modes', async () => {
    await show('<hotkey-help keys="f2"></hotkey-help>');
    for (let index = 0; index < 400; index++)
      hotkeys.bind(`g ${[...`${index}`].join(' ')}`, () => {}, { mode: 'edit' });
    hotkeys.bind('e', () => {}, { mode: 'edit', label: 'Erase' });
    await openHelp('F2');
    await pressKeys('e r a s');
    await statusIs(ELSEWHERE);
  });

  it('says so in the palette too', async () => {
    await show(`${PAGE}<hotkey-help palette></hotkey-help>`);
    await help().updateComplete;
    await pressKeys('Control+k');
    await until(() => inHelp('dialog[open]'));
    await pressKeys('e r a s');
    await statusIs(ELSEWHERE);
  });
});

describe('help that is not editable', () => {
  for (const attributes of ['', 'inline']) {
    it(`has the switch for single keys${attributes && ', inline too'}`, async () => {
      await show(`${PAGE}<hotkey-help ${attributes}></hotkey-help>`);
      await help().show();
      await help().updateComplete;
      inHelp('[type=checkbox]').click();
      expect(buttonNamed('Reset all')).to.equal(undefined);
      help().close();
      expect((await clickedBy('j')).filter(Boolean)).to.eql([]);
    });
  }

  it('says when the switch won’t last', async () => {
    await show(`${PAGE}<hotkey-help storage="keys"></hotkey-help>`);
    await openHelp();
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = () => expect.fail('full');
    afterTest(() => Object.assign(Storage.prototype, { setItem }));
    inHelp('[type=checkbox]').click();
    await until(() => textOf(inHelp('.tools')).includes('they won’t last'));
  });
});
