import { expect } from '@open-wc/testing';
import { heard } from '../../support/browser/events.js';
import { focused } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';

describe('modifiers and locks', () => {
  let field, keyboard;
  beforeEach(async () => {
    field = await focused('<input>');
    keyboard = await keyboardFor();
  });

  it('keeps Shift for one key, and lets it go when it is pressed again', () => {
    keyboard.tap('Shift a b Shift Shift c');
    expect(field.value).to.equal('Abc');
  });

  it('keeps a held modifier for every key, and does not latch it afterwards', () => {
    keyboard.hold('ShiftLeft');
    keyboard.tap('a b');
    keyboard.release('ShiftLeft');
    keyboard.tap('c');
    expect(field.value).to.equal('ABc');
  });

  it('does not latch a modifier that the finger slid off', () => {
    keyboard.hold('ShiftLeft');
    keyboard.release('ShiftLeft', false);
    expect(keyboard.modifiersDown).to.deep.equal([]);
  });

  it('repeats a key with the modifiers that it began with', () => {
    const repeats = heard(field, 'keydown', (event) => event.repeat);
    keyboard.tap('Shift a');
    keyboard.press('KeyA', { repeat: true });
    expect([field.value, repeats]).to.deep.equal(['AA', [false, false, true]]);
  });

  it('applies Caps Lock to letters alone', () => {
    keyboard.tap('CapsLock a 1 Shift b CapsLock c');
    expect(field.value).to.equal('A1bc');
  });

  it('moves the caret from the number pad with Num Lock off', () => {
    keyboard.tap('Numpad1 NumLock Numpad4 NumLock Numpad2');
    expect(field.value).to.equal('21');
  });

  it('types nothing under Ctrl, Alt or Meta', () => {
    keyboard.tap('Control+b Alt+b Meta+b b');
    expect(field.value).to.equal('b');
  });

  it('counts the real Shift', () => {
    keyboard.follow({ code: 'ShiftLeft', down: true, event: new KeyboardEvent('keydown') });
    keyboard.tap('a b');
    keyboard.follow({ code: 'ShiftLeft', down: false, event: new KeyboardEvent('keyup') });
    keyboard.tap('c');
    expect(field.value).to.equal('ABc');
  });

  it('follows the real Caps Lock, though Linux reports it as on while it is turned off', () => {
    for (let presses = 0; presses < 2; presses++) {
      const init = { key: 'CapsLock', code: 'CapsLock', modifierCapsLock: true };
      keyboard.realKeys.keyDown(new KeyboardEvent('keydown', init));
      keyboard.realKeys.keyUp(new KeyboardEvent('keyup', init));
      keyboard.tap('a');
    }
    expect(field.value).to.equal('Aa');
  });

  it('lets a cap overrule Caps Lock for its own board, until the real one changes', () => {
    const pressReal = (modifierCapsLock) =>
      keyboard.realKeys.keyDown(new KeyboardEvent('keydown', { key: 'F2', code: 'F2', modifierCapsLock }));
    field.addEventListener('keydown', (event) => keyboard.realKeys.keyDown(event));
    keyboard.tap('CapsLock a');
    expect(keyboard.realKeys.isLocked('CapsLock')).to.equal(false);
    for (const isOn of [false, true, false]) {
      pressReal(isOn);
      keyboard.tap('a');
    }
    expect(field.value).to.equal('AAAa');
  });

  it('lets every modifier go on a reset', () => {
    const ups = heard(field, 'keyup', (event) => event.key);
    keyboard.tap('Control Shift');
    keyboard.reset();
    expect([ups, keyboard.modifiersDown]).to.deep.equal([['Control', 'Shift'], []]);
  });

  it('simple-keyboard 2221: AltGr and Shift+AltGr are a layer each', async () => {
    (await keyboardFor('pl')).tap('a Shift+a AltGr+a Shift+AltGr+a a');
    expect(field.value).to.equal('aAąĄa');
  });
});

describe('the veto', () => {
  it('is asked with the text, and drops the whole press', async () => {
    const field = await focused('<input>');
    const asked = [];
    const events = heard(field, 'keydown', (event) => event.key);
    const keyboard = await keyboardFor('en', { allows: ({ code, text }) => asked.push(code + text) && text !== 'b' });
    keyboard.tap('a b Home');
    keyboard.press('KeyE', { text: 'é' });
    expect(asked).to.deep.equal(['KeyAa', 'KeyBb', 'Home', 'KeyEé']);
    expect([field.value, events]).to.deep.equal(['éa', ['a', 'Home', 'é']]);
  });

  for (const markup of ['<input type="password">', '<input autocomplete="current-password">']) {
    it(`hears nothing of ${markup}, and no accent is shown`, async () => {
      const field = await focused(markup);
      const asked = [];
      const keyboard = await keyboardFor('de', { allows: (press) => asked.push(press) });
      keyboard.tap('a Equal');
      expect(keyboard.accent).to.equal('');
      keyboard.tap('e');
      expect([field.value, asked]).to.deep.equal(['aé', []]);
    });
  }
});
