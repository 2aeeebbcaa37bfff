import { expect, fixture, nextFrame } from '@open-wc/testing';
import { afterTest, clock } from '../../support/browser/each-test.js';
import { heardAnywhere, on } from '../../support/browser/events.js';
import { keyDown, keyUp, pressKeys } from '../../support/browser/keys.js';
import { clickOn, mouse } from '../../support/browser/mouse.js';
import { isOpen, openIn, popUpIn } from '../../support/browser/pop-up.js';
import { LONG_PRESS } from '../../support/clock.js';
import { until } from '../../support/until.js';

const FIELD = '<input data-key-board="ru">';
/** Chromium 109 and Firefox 115 have none. */
const HAS_POPOVERS = 'popover' in HTMLElement.prototype;

describe('the pop-up, to the page', () => {
  it('Mottie/Keyboard 737: is no click outside, and no loss of focus', async () => {
    const events = heardAnywhere('pointerdown pointerup mousedown mouseup click focusout');
    const { field, cap, closeButton } = await openIn(FIELD);
    for (const target of [cap('KeyG'), cap('KeyH'), closeButton]) await clickOn(target);
    expect([field.value, events, isOpen()]).to.eql(['пр', [], false]);
  });

  it('is inside the drop-down that holds its field, if it can be a popover, but never in its label', async () => {
    const { page, popUp } = await openIn(
      `<div style="position: absolute"><label style="position: absolute">${FIELD}</label></div>`,
    );
    expect(popUp.parentNode === (HAS_POPOVERS ? page.firstChild : document.body)).to.equal(true);
  });

  if (HAS_POPOVERS) {
    it('does not light-dismiss a popover', async () => {
      const { page, field, cap } = await openIn(`<div popover="auto">${FIELD}</div>`);
      await clickOn(cap('KeyG'));
      expect([field.value, page.firstChild.matches(':popover-open')]).to.eql(['п', true]);
    });
  }

  it('does not close a dialog that closes on any click outside its content', async () => {
    const { page, field, cap } = await openIn(`<dialog><div>${FIELD}</div></dialog>`);
    const dialog = page.firstChild;
    on(dialog, 'click', ({ target }) => dialog.firstChild.contains(target) || dialog.close());
    await clickOn(cap('KeyG'));
    expect([field.value, dialog.open]).to.eql(['п', true]);
  });

  it('stays as it is, open or closed, when a script blurs and focuses its field', async () => {
    const { field, popUp } = await openIn(FIELD);
    async function commit() {
      field.blur();
      field.focus();
      await nextFrame();
    }

    await commit();
    expect(popUp.isConnected).to.equal(true);
    await pressKeys('Escape');
    await commit();
    expect(field.inputMode).to.equal('');
  });

  it('takes clicks where the body takes none', async () => {
    document.body.style.pointerEvents = 'none';
    afterTest(() => (document.body.style.pointerEvents = ''));
    const { field, cap } = await openIn(FIELD);
    await clickOn(cap('KeyG'));
    expect(field.value).to.equal('п');
  });

  it('takes one Escape whole, whoever captures it, and leaves the next', async () => {
    const events = heardAnywhere('keydown keyup');
    const { page } = await openIn(`<dialog>${FIELD}</dialog>`);
    await keyDown('Escape');
    await keyDown('Escape');
    await keyUp('Escape');
    expect([isOpen(), page.firstChild.open, events]).to.eql([false, true, []]);
    await pressKeys('Escape');
    expect(events).to.eql(['keydown', 'keyup']);
  });

  it('closes a letter’s variants by Escape before itself, and types one that is clicked', async () => {
    const { field, board, cap } = await openIn(FIELD);
    const variant = () => board.shadowRoot.querySelector('[part=variants] button');
    async function hold() {
      await mouse.moveTo(cap('KeyT'));
      await mouse.down();
      clock.advance(LONG_PRESS);
      await mouse.up();
    }

    board.size = 'phone';
    await board.ready;
    await hold();
    await pressKeys('Escape');
    expect([variant(), isOpen()]).to.eql([null, true]);
    await hold();
    await clickOn(variant());
    expect(field.value).to.equal('ё');
  });

  it('shows, types and offers variants with no popover API', async () => {
    for (const name of HAS_POPOVERS ? ['popover', 'showPopover'] : []) {
      const descriptor = Object.getOwnPropertyDescriptor(HTMLElement.prototype, name);
      delete HTMLElement.prototype[name];
      afterTest(() => Object.defineProperty(HTMLElement.prototype, name, descriptor));
    }
    const { field, cap, board } = await openIn(
      '<div style="position: fixed; translate: 9px; overflow: hidden"><input data-key-board="ru" data-key-board-size="phone"></div>',
    );
    await clickOn(cap('KeyG'));
    cap('KeyT').focus();
    await pressKeys('Alt+ArrowDown');
    const variants = board.shadowRoot.querySelector('[part=variants]');
    expect(variants.getBoundingClientRect().bottom).to.be.closeTo(cap('KeyT').getBoundingClientRect().top, 2);
    await clickOn(variants.firstChild);
    expect(field.value).to.equal('пё');
  });
});

describe('the pop-up, by keyboard', () => {
  it('tells a screen reader how to get there', async () => {
    const { popUp } = await openIn(FIELD);
    const status = popUp.shadowRoot.querySelector('[role=status]');
    await until(() => status.textContent.includes('Alt+Down'));
  });

  it('is reached, used and left, unknown to a focus trap', async () => {
    const { field, board, cap } = await openIn(FIELD);
    const events = heardAnywhere('blur focusout focus focusin');
    await pressKeys('Alt+ArrowDown');
    expect(board.shadowRoot.activeElement.localName).to.equal('key-cap');
    cap('KeyF').focus();
    await pressKeys('ArrowRight Enter ArrowRight Space Alt+ArrowUp');
    expect([field.value, document.activeElement === field, isOpen(), events]).to.eql(['пр', true, true, []]);
    await pressKeys('Alt+ArrowDown Shift+Tab');
    expect(document.activeElement).to.equal(field);
    await pressKeys('Alt+ArrowDown Escape');
    expect([document.activeElement === field, isOpen(), events]).to.eql([true, false, []]);
  });

  it('lets Tab go through its buttons, and on to what follows the field', async () => {
    const { popUp, closeButton } = await openIn(`${FIELD}<input id="next">`);
    await pressKeys('Alt+ArrowDown Tab Tab');
    expect(popUp.shadowRoot.activeElement).to.equal(closeButton);
    await pressKeys('Tab');
    expect([document.activeElement.id, isOpen()]).to.eql(['next', false]);
  });

  it('is passed by the Tab of its field, though it lies between that and the next', async () => {
    await openIn(`<dialog>${FIELD}<input id="next"></dialog>`);
    await pressKeys('Tab');
    expect(document.activeElement.id).to.equal('next');
  });

  it('blurs the field when the visitor goes from the caps to the page', async () => {
    const { page, field } = await openIn(`${FIELD}<input id="next">`);
    let blurs = 0;
    field.addEventListener('blur', () => blurs++);
    await pressKeys('Alt+ArrowDown');
    await clickOn(page.lastChild);
    expect([blurs, document.activeElement.id, isOpen()]).to.eql([1, 'next', false]);
  });

  it('works inside a shadow root', async () => {
    const host = document.createElement('div');
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = '<dialog><light-field data-key-board="ru"><input></light-field></dialog>';
    // Markup in shadow roots is watched inside a listener.
    (await fixture('<hotkey-listener></hotkey-listener>')).append(host);
    root.firstChild.showModal();
    const { cap } = await popUpIn(root);
    cap('KeyG').focus();
    await pressKeys('Enter Enter Escape');
    expect([root.activeElement.value, isOpen(root), root.firstChild.open]).to.eql(['пп', false, true]);
  });
});
