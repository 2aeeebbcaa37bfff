import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { capOf } from '../../support/browser/board.js';
import { clock } from '../../support/browser/each-test.js';
import { heardAnywhere } from '../../support/browser/events.js';
import { help, inHelp } from '../../support/browser/help.js';
import { pressKeys } from '../../support/browser/keys.js';
import { clickOn } from '../../support/browser/mouse.js';
import { byId, show } from '../../support/browser/page.js';

const TIMEOUT = 1500;
const TWO_MINUTES = 120_000;

const buttonsFor = (shortcuts) => shortcuts.map((keys) => `<button data-hotkey="${keys}">${keys}</button>`).join('');

async function isHintShown() {
  await help().updateComplete;
  return !!inHelp('.hint')?.getClientRects().length;
}

/** Returns the list of the shortcuts that fire. */
async function showPage(shortcuts, more = '<hotkey-help hints></hotkey-help>') {
  await show(`${buttonsFor(shortcuts)}<p id="text">Text</p><a id="link" href="#">Link</a>${more}`);
  await help().updateComplete;
  return heardAnywhere('hotkey', ({ detail }) => detail.key);
}

async function pressAndRead(presses, time = TWO_MINUTES) {
  await pressKeys(presses);
  await help().updateComplete;
  clock.advance(time);
}

describe('with `hints`, a sequence', () => {
  for (const time of [2500, TWO_MINUTES]) {
    it(`waits while its hint is read for ${time} ms`, async () => {
      const fired = await showPage(['g e', 'e']);
      await pressAndRead('g', time);
      expect(await isHintShown()).to.equal(true);
      await pressKeys('e');
      expect([fired, await isHintShown()]).to.eql([['g_e'], false]);
    });
  }

  it('waits at each of its steps', async () => {
    const fired = await showPage(['g e x', 'e', 'x']);
    for (const key of ['g', 'e', 'x']) await pressAndRead(key);
    expect(fired).to.eql(['g_e_x']);
  });

  it('keeps its timeout if it can fire by itself', async () => {
    const fired = await showPage(['g', 'g e', 'e']);
    await pressAndRead('g', TIMEOUT);
    expect([[...fired], await isHintShown()]).to.eql([['g'], false]);
    await pressKeys('e');
    expect(fired).to.eql(['g', 'e']);
  });

  it('keeps its timeout if it has fired at once', async () => {
    const fired = await showPage(['g e', 'e']);
    hotkeys.bind('g', () => {}, { immediate: true });
    await pressAndRead('g', TIMEOUT);
    await pressKeys('e');
    expect(fired).to.eql(['e']);
  });

  const NO_HINT = {
    'help is hidden': '<hotkey-help hints hidden></hotkey-help>',
    'help is in a closed menu': '<details><hotkey-help hints></hotkey-help></details>',
    'help has no hints': '<hotkey-help></hotkey-help>',
  };
  for (const [name, markup] of Object.entries(NO_HINT)) {
    it(`keeps its timeout if ${name}`, async () => {
      const fired = await showPage(['g e', 'e'], markup);
      await pressKeys('g e');
      await pressAndRead('g', TIMEOUT);
      await pressKeys('e');
      expect(fired).to.eql(['g_e', 'e']);
    });
  }

  const ENDINGS = {
    Escape: () => pressKeys('Escape'),
    'a wrong key': () => pressKeys('z'),
    'a click': () => clickOn(byId('text')),
    'a move of the focus': () => byId('link').focus(),
    'leaving the window': () => window.dispatchEvent(new Event('blur')),
    'hiding help': () => help().setAttribute('hidden', ''),
    'turning hints off': () => help().removeAttribute('hints'),
    'replacing help': () => help().replaceWith(help().cloneNode()),
  };
  for (const [name, end] of Object.entries(ENDINGS)) {
    it(`is ended by ${name}, and the keys that waited fire nothing`, async () => {
      const fired = await showPage(['g e x', 'e', 'x']);
      await pressAndRead('g e');
      await end();
      expect(await isHintShown()).to.equal(false);
      await pressKeys('x');
      expect(fired).to.eql(['x']);
    });
  }

  it('that fails in time has its later keys read again, as with no hints', async () => {
    const fired = await showPage(['g e x', 'e', 'z']);
    await pressKeys('g e z');
    expect(fired).to.eql(['e', 'z']);
  });

  it('goes on with a click on a board', async () => {
    const fired = await showPage(['g e', 'e'], '<hotkey-help hints></hotkey-help><key-board></key-board>');
    const board = document.querySelector('key-board');
    await board.ready;
    await clickOn(capOf(board, 'KeyG'));
    clock.advance(TWO_MINUTES);
    await clickOn(capOf(board, 'KeyE'));
    expect(fired).to.eql(['g_e']);
  });
});
