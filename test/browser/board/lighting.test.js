import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { detailOf, heard } from '../../support/browser/events.js';
import { keyDown, keyUp, pressKeys, sendKeyEvent, tapKey } from '../../support/browser/keys.js';
import { until } from '../../support/until.js';

/** Records the code of each cap that changes in any way. */
function watchCaps(board) {
  const touched = new Set();
  const note = (records) => records.forEach(({ target }) => touched.add(target.code ?? target.nodeName));
  const observer = new MutationObserver(note);
  observer.observe(board.shadowRoot, { subtree: true, attributes: true, childList: true, characterData: true });
  return () => (note(observer.takeRecords()), [...touched]);
}

describe('lighting', () => {
  it('simple-keyboard 90: US hardware lights an Arabic board by position', async () => {
    const { codes } = await showBoard('<key-board layout="ar"></key-board>');
    await keyDown('d');
    expect(codes('[pressed]')).to.eql(['KeyD']);
    await keyUp('d');
    expect(codes('[pressed]')).to.eql([]);
  });

  it('react-simple-keyboard 2230: a held Shift stays lit after the legends and the layout change', async () => {
    const { board, codes, legends } = await showBoard('<key-board></key-board>');
    await keyDown('Shift');
    await board.ready;
    expect([legends('Digit1')[0], codes('[pressed]')]).to.eql(['!', ['ShiftLeft']]);
    board.layout = 'ru';
    await board.ready;
    expect([legends('Digit3')[0], codes('[pressed]')]).to.eql(['№', ['ShiftLeft']]);
    await keyUp('Shift');
    expect(codes('[pressed]')).to.eql([]);
  });

  it('gives each cap its own full fade, however short the presses', async () => {
    const { board, cap } = await showBoard('<key-board></key-board>');
    board.style.setProperty('--key-fade', '90s');
    for (const key of 'asa') tapKey({ key, code: `Key${key.toUpperCase()}` });
    const fadesOf = (code) => cap(code).getAnimations();
    const durations = ['KeyA', 'KeyS'].flatMap(fadesOf).map(({ effect }) => effect.getTiming().duration);
    expect(durations).to.eql([90_000, 90_000]);
  });

  it('touches one cap for a plain press', async () => {
    const { board } = await showBoard('<key-board layout="ru"></key-board>');
    const touched = watchCaps(board);
    await pressKeys('d');
    await board.ready;
    expect(touched()).to.eql(['KeyD']);
  });

  it('follows the real Num Lock, though not a keyboard that has none', async () => {
    const { board, cap } = await showBoard('<key-board size="numpad"></key-board>');
    const states = [];
    const presses = [
      ['a', 'KeyA'],
      ['End', 'Numpad1'],
      ['NumLock', 'NumLock'],
      ['a', 'KeyA'],
      ['a', 'KeyA', true],
      ['a', 'KeyA'],
    ];
    for (const [key, code, isFlagged = false] of presses) {
      for (const type of ['keydown', 'keyup']) {
        // WebKit's events can't be made with this flag.
        const getModifierState = (name) => name === 'NumLock' && isFlagged;
        document.body.dispatchEvent(
          Object.assign(new KeyboardEvent(type, { key, code, bubbles: true }), { getModifierState }),
        );
      }
      await board.ready;
      states.push(cap('NumLock').ariaPressed);
    }
    expect(states).to.eql(['true', 'false', 'true', 'true', 'true', 'false']);
  });

  it('shows the state of Caps Lock and Num Lock', async () => {
    const { board, click, codes } = await showBoard('<key-board size="full"></key-board>');
    expect(codes('[aria-pressed=true]')).to.eql(['NumLock']);
    await click('NumLock');
    tapKey({ key: 'A', code: 'KeyA', modifierCapsLock: true });
    await board.ready;
    expect(codes('[aria-pressed=true]')).to.eql(['CapsLock']);
    tapKey({ key: 'a', code: 'KeyA' });
    await board.ready;
    expect(codes('[aria-pressed=true]')).to.eql([]);
  });

  it("finds the cap by the inserted character where Android reports 'Unidentified'", async () => {
    const { board, field } = await showBoard('<input><key-board layout="ru"></key-board>');
    const touched = watchCaps(board);
    field.focus();
    sendKeyEvent('keydown', { key: 'Unidentified', keyCode: 229 });
    field.dispatchEvent(new InputEvent('beforeinput', { bubbles: true, data: 'прив', isComposing: true }));
    sendKeyEvent('keyup', { key: 'Unidentified', keyCode: 229 });
    await until(() => touched().length, 'a cap to light');
    expect(touched()).to.eql(['KeyD']);
  });

  it('neither lights, shows nor announces a password', async () => {
    const { board, click, field, page } = await showBoard(
      '<input type="password"><key-cap live></key-cap><key-board lesson="secret"></key-board>',
    );
    const live = page.querySelector('key-cap');
    await live.updateComplete;
    const events = ['key-press', 'lesson-progress', 'lesson-mistake'].map((type) => heard(board, type, detailOf));
    const touched = watchCaps(board);
    field.focus();
    await pressKeys('s');
    await click('KeyX');
    expect([field.value, touched(), events.flat()]).to.eql(['sx', [], []]);
    expect(live.shadowRoot.textContent.trim()).to.equal('');
  });

  it('marks a set of caps, or those of a shortcut on this layout', async () => {
    const { board, codes } = await showBoard('<key-board layout="de" highlight="KeyW KeyA ShiftRight"></key-board>');
    expect(codes('[part~=highlighted]')).to.eql(['KeyW', 'KeyA', 'ShiftRight']);
    board.highlight = 'ctrl+z, ?';
    await board.ready;
    expect(codes('[part~=highlighted]')).to.eql(['Minus', 'KeyY', 'ShiftLeft', 'ControlLeft']);
    board.highlight = undefined;
    await board.ready;
    expect(codes('[part~=highlighted]')).to.eql([]);
  });
});
