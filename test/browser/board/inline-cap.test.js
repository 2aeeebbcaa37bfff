import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { showBoard } from '../../support/browser/board.js';
import { detailOf, heard, warningsOf } from '../../support/browser/events.js';
import { keyDown, keyUp, pressKeys } from '../../support/browser/keys.js';
import { keysOn } from '../../support/browser/page.js';
import { until } from '../../support/until.js';

async function showCap(markup) {
  const { page } = await showBoard(markup);
  await until(() => page.querySelector('key-cap'));
  const cap = page.querySelector('key-cap');
  await cap.updateComplete;
  return { page, cap };
}

describe('<key-cap keys>', () => {
  afterEach(() => hotkeys.configure({ platform: 'linux' }));

  it("draws the platform's symbols, and reads as words", async () => {
    hotkeys.configure({ platform: 'mac' });
    const { cap } = await showCap('<key-cap keys="mod+shift+k, g i"></key-cap>');
    expect(keysOn(cap)).to.eql(['⇧', '⌘', 'K', 'G', 'I']);
    expect(cap.shadowRoot.querySelector('[role=img]').ariaLabel).to.equal('Shift plus Command plus K, or G, then I');
  });

  for (const lang of ['en', 'de']) {
    it(`draws a key of the number pad by what is printed on it, in ${lang}`, async () => {
      const { cap } = await showCap(`<key-cap lang="${lang}" keys="NumpadAdd, Numpad7, NumpadEnter"></key-cap>`);
      expect(keysOn(cap)).to.eql(['Num +', 'Num 7', 'Num Enter']);
    });
  }

  it('does not push lines of text apart', async () => {
    const { page } = await showCap(
      '<div style="font: 16px/1.5 sans-serif">Press <key-cap keys="ctrl+k"></key-cap></div>',
    );
    expect(page.offsetHeight).to.equal(24);
  });

  it('lights while its keys are down, and for no others', async () => {
    const { cap } = await showCap('<key-cap keys="shift+k"></key-cap>');
    await keyDown('k');
    expect(cap.pressed).to.equal(false);
    await keyUp('k');
    await keyDown('Shift');
    await keyDown('K');
    expect(cap.pressed).to.equal(true);
    await keyUp('K');
    await keyUp('Shift');
    expect(cap.pressed).to.equal(false);
  });

  it('lights the steps of a sequence in their order', async () => {
    const { cap } = await showCap('<key-cap keys="g i"></key-cap>');
    const litBy = async (key) => {
      await keyDown(key);
      const lit = keysOn(cap, '.lit');
      await keyUp(key);
      return lit;
    };
    expect([await litBy('i'), await litBy('g'), await litBy('i')]).to.eql([[], ['G'], ['I']]);
  });

  it("follows a command's current keys", async () => {
    const binding = hotkeys.bind('ctrl+s', () => {}, { command: 'save' });
    const { cap } = await showCap('<key-cap command="save"></key-cap>');
    expect(keysOn(cap).at(-1)).to.equal('S');
    hotkeys.keymap.set('save', 'f2');
    await until(() => keysOn(cap).join() === 'F2');
    hotkeys.keymap.reset();
    binding.unbind();
  });

  it('reports wrong keys once, and shows its own text', async () => {
    const errors = heard(document, 'hotkey-error', detailOf);
    const warnings = await warningsOf(async () => {
      const { cap } = await showCap('<key-cap keys="ctlr+s">Ctrl+S</key-cap>');
      expect(cap.shadowRoot.querySelector('slot').assignedNodes()[0].data).to.equal('Ctrl+S');
    });
    expect([errors.length, warnings.length]).to.eql([1, 1]);
  });
});

describe('data-key-cap', () => {
  const MARKUP = '<span data-key-cap="alt+k">Alt and K</span>';

  it('draws one cap in a cloned page', async () => {
    const { page } = await showCap(MARKUP);
    const clone = page.firstChild.cloneNode(true);
    page.replaceChildren(clone);
    clone.dataset.keyCap = 'j';
    await until(() => keysOn(clone.firstChild).join() === 'J');
    expect(clone.querySelectorAll('key-cap')).to.have.length(1);
  });

  it("gives the author's text back when the attribute goes", async () => {
    const { page } = await showCap(MARKUP);
    delete page.firstChild.dataset.keyCap;
    await until(() => page.firstChild.innerHTML === 'Alt and K');
  });
});

describe('<key-cap live>', () => {
  const shownBy = (cap) => ['key', 'name'].map((part) => cap.shadowRoot.querySelector(`[part=${part}]`).textContent);

  it('shows the last key with its name', async () => {
    const { cap } = await showCap('<key-cap live></key-cap>');
    await pressKeys('Shift+~');
    expect(shownBy(cap)).to.eql(['~', 'tilde']);
    await pressKeys('Shift');
    expect(shownBy(cap)[1]).to.equal('left shift');
  });

  it('names keys in the language around it', async () => {
    const { cap } = await showCap('<p lang="ru"><key-cap live></key-cap></p>');
    await pressKeys('Shift+!');
    expect(shownBy(cap)).to.eql(['!', 'восклицательный знак']);
  });

  it('shows a real key as the board beside it has it', async () => {
    const { cap } = await showCap('<key-cap live></key-cap><key-board layout="ar"></key-board>');
    await pressKeys('Shift+Q');
    expect(shownBy(cap)).to.eql(['◌\u064e', 'فتحة']);
  });
});
