import { expect, fixture } from '@open-wc/testing';
import { Remapper } from '#lib/typing/remap.js';
import { heard, on } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { focused } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';

describe('remap', () => {
  async function remapTo(layout, { capture = true, ...options } = {}) {
    const keyboard = await keyboardFor(layout, options);
    const remapper = new Remapper(keyboard);
    on(window, 'keydown', (event) => remapper.take(event), { capture });
    return keyboard;
  }

  it('simple-keyboard 90: US hardware types Arabic by position', async () => {
    const field = await focused('<input>');
    await remapTo('ar');
    await pressKeys('s b l');
    expect(field.value).to.equal('سلام');
  });

  for (const [capture, key] of [
    [true, 'ф'],
    [false, 'a'],
  ]) {
    it(`types once, with one keydown and one keyup, from a listener with capture: ${capture}`, async () => {
      const field = await focused('<input>');
      const events = heard(field, 'keydown keyup', (event) => (event.type === 'keyup' ? 'up' : event.key));
      await remapTo('ru', { capture });
      await pressKeys('a');
      expect([field.value, events]).to.deep.equal(['ф', [key, 'up']]);
    });
  }

  it('follows Shift, and leaves chords and editing keys to the browser', async () => {
    const field = await focused('<input>');
    await remapTo('ru');
    const trusted = heard(field, 'keydown', (event) => event.isTrusted);
    await pressKeys('a Control+a Shift+L f f Backspace');
    expect(field.value).to.equal('Да');
    expect(trusted).to.deep.equal([false, true, true, true, false, false, false, true]);
  });

  it('composes, and takes a jamo back with the real Backspace', async () => {
    const field = await focused('<input>');
    await remapTo('ko');
    await pressKeys('r j s Backspace f ArrowLeft ArrowRight r');
    expect(field.value).to.equal('걸ㄱ');
  });

  it('takes the right Alt of a US keyboard, and the Ctrl+Alt of Windows, for AltGr', async () => {
    const field = await focused('<input>');
    await remapTo('pl');
    const send = (init) =>
      field.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }));
    send({ code: 'AltRight', altKey: true });
    send({ code: 'KeyA', altKey: true });
    send({ code: 'AltLeft', altKey: true });
    send({ code: 'KeyE', altKey: true });
    const windows = new KeyboardEvent('keydown', { bubbles: true, code: 'KeyL', ctrlKey: true, altKey: true });
    field.dispatchEvent(Object.assign(windows, { getModifierState: (name) => name === 'AltGraph' }));
    expect(field.value).to.equal('ął');
  });

  it('leaves other fields, other elements and its own caps alone', async () => {
    const other = await focused('<input><input>');
    const keyboard = await remapTo('ru', { field: () => other.nextSibling });
    await pressKeys('a');
    keyboard.tap('a');
    const button = await fixture('<button>Go</button>');
    const keys = heard(button, 'keydown', (event) => event.key);
    button.focus();
    await pressKeys('a');
    expect([other.value, other.nextSibling.value, keys]).to.deep.equal(['a', 'ф', ['a']]);
  });
});
