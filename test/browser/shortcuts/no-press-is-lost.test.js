import { expect } from '@open-wc/testing';
import { createHotkeys, handle, hotkeys, isHotkey } from 'keyboard-elements';
import { heard, heardAnywhere, on, warningsOf } from '../../support/browser/events.js';
import { keyDown, keyUp, pressKeys, sendKeyEvent } from '../../support/browser/keys.js';
import { byId, show } from '../../support/browser/page.js';
import { clickedBy, send } from '../../support/browser/shortcuts.js';

const buttons = (...keys) => keys.map((one) => `<button id="${one}" data-hotkey="${one}"></button>`).join('');

const dispatch = (type, key, init) => sendKeyEvent(type, { key, ...init });
const onKeyDown = (target, listener) => on(target, 'keydown', listener);

describe('a press', () => {
  it('is not lost when it has waited for a longer sequence', async () => {
    await show(buttons('up', 'left', 'up up down down'));
    expect(await clickedBy('ArrowUp ArrowUp ArrowLeft')).to.eql(['up', 'up', 'left']);
  });

  it('matches when it has only a keyCode', async () => {
    await show(buttons('ctrl+s'));
    const event = new Event('keydown', { bubbles: true, cancelable: true });
    expect(document.body.dispatchEvent(Object.assign(event, { keyCode: 83, ctrlKey: true }))).to.equal(false);
  });

  it('is handed to when, which otherwise gets the focus as its target', async () => {
    await show('<p id="row" tabindex="0"></p>');
    hotkeys.bind('a', () => {}, { when: ({ target }) => target.id === 'row' });
    expect([send('a').prevented, hotkeys.list()[0].active]).to.eql([false, false]);
    byId('row').focus();
    expect([send('a').prevented, hotkeys.list()[0].active]).to.eql([true, true]);
  });
});

describe('an array of keys that looks like a chord', () => {
  it('gets a warning on a listener too', async () => {
    const listener = (await show('<hotkey-listener></hotkey-listener>')).firstChild;
    const warnings = await warningsOf(() => (listener.keys = ['mod', 's']));
    expect(String(warnings)).to.contain('means two alternatives');
  });
});

describe('a keyup: event', () => {
  it('ends a repeating shortcut that began in the middle of a hold, once', async () => {
    await show('<hotkey-listener keys="j, shift+j" repeat></hotkey-listener>');
    const events = heardAnywhere('keydown:j keyup:j keydown:shift+j keyup:shift+j');
    dispatch('keydown', 'j', { code: 'KeyJ' });
    dispatch('keydown', 'j', { code: 'KeyJ', repeat: true });
    dispatch('keydown', 'Shift', { code: 'ShiftLeft', shiftKey: true });
    dispatch('keydown', 'J', { code: 'KeyJ', shiftKey: true, repeat: true });
    dispatch('keydown', 'J', { code: 'KeyJ', shiftKey: true, repeat: true });
    expect(events.splice(0)).to.eql(['keydown:j', 'keydown:j', 'keydown:shift+j', 'keydown:shift+j']);
    dispatch('keyup', 'j', { code: 'KeyJ' });
    expect(events).to.eql(['keyup:j', 'keyup:shift+j']);
  });

  it('ends one whose key was already down when the page got the focus', async () => {
    await show('<hotkey-listener keys="j" repeat></hotkey-listener>');
    const events = heardAnywhere('keydown:j keyup:j');
    send('j', { code: 'KeyJ', repeat: true });
    expect(events).to.eql(['keydown:j', 'keyup:j']);
  });

  it('follows each press that had waited', async () => {
    await show('<hotkey-listener keys="u, u u d"></hotkey-listener>');
    const events = heardAnywhere('keydown:u keyup:u');
    await pressKeys('u u x');
    expect(events).to.eql(['keydown:u', 'keyup:u', 'keydown:u', 'keyup:u']);
  });

  it('reaches the page though its element has been removed', async () => {
    await show(buttons('j'));
    const button = byId('j');
    const [onPage, onButton] = [heardAnywhere('keyup:j'), heard(button, 'keyup:j')];
    await keyDown('j');
    button.remove();
    await keyUp('j');
    expect([onPage, onButton]).to.eql([['keyup:j'], ['keyup:j']]);
  });
});

describe('a page that stops propagation', () => {
  it('at the document does not silence a shortcut', async () => {
    await show(buttons('s', 'g i'));
    onKeyDown(document, (event) => event.stopPropagation());
    expect(await clickedBy('s g i s')).to.eql(['s', 'g i', 's']);
  });

  it('still keeps a key that it prevents, in however late a listener', async () => {
    await show(buttons('s'));
    onKeyDown(document, (event) => event.stopPropagation());
    expect(await clickedBy('s')).to.eql(['s']);
    onKeyDown(document, (event) => event.preventDefault());
    expect(await clickedBy('s')).to.eql([]);
  });

  it('at an element silences it', async () => {
    await show(buttons('s'));
    onKeyDown(document.body, (event) => event.stopPropagation());
    expect(await clickedBy('s')).to.eql([]);
  });
});

describe('a stand-in by position', () => {
  /** Whether it fires by each route: an opt-in, `handle` and `isHotkey`. */
  async function firesIn(markup, platform, keys, key, init) {
    const target = (await show(markup)).firstChild;
    const fired = [false, false, false];
    const engine = createHotkeys({ platform });
    engine.bind(keys, () => (fired[0] = true), { inFields: true });
    onKeyDown(target, handle({ [keys]: () => (fired[1] = true) }, { platform, allowDefault: true }));
    onKeyDown(target, (event) => (fired[2] = isHotkey(keys, event, { platform })));
    send(key, init, target);
    engine.destroy();
    return fired;
  }

  const CASES = [
    ['Russian б', 'linux', ',', 'б', { code: 'Comma' }, false],
    ['Arabic و', 'linux', ',', 'و', { code: 'Comma' }, false],
    ['Hebrew ת', 'linux', ',', 'ת', { code: 'Comma' }, false],
    ['a Russian capital', 'linux', 'shift+d', 'В', { code: 'KeyD', shiftKey: true }, false],
    ['the German slash', 'linux', 'shift+7', '/', { code: 'Digit7', shiftKey: true }, false],
    ['[ by Option', 'mac', 'alt+5', '[', { code: 'Digit5', altKey: true }, false],
    ['@ by Option with a letter', 'mac', 'alt+l', '@', { code: 'KeyL', altKey: true }, false],
    ['€ by Option with a digit', 'mac', 'alt+2', '€', { code: 'Digit2', altKey: true }, false],
    ['an accent by Ctrl+Alt', 'windows', 'ctrl+alt+2', 'Dead', { code: 'Digit2', ctrlKey: true, altKey: true }, false],
    ['˚ by Option with a letter', 'mac', 'alt+k', '˚', { code: 'KeyK', altKey: true }, true],
    ['Russian under Ctrl', 'linux', 'ctrl+,', 'б', { code: 'Comma', ctrlKey: true }, true],
    ['Russian under Alt', 'linux', 'alt+d', 'в', { code: 'KeyD', altKey: true }, true],
    [
      'the very character that a US keyboard has there',
      'linux',
      'shift+3',
      '#',
      { code: 'Digit3', shiftKey: true },
      true,
    ],
  ];

  for (const [title, platform, keys, key, init, fires] of CASES) {
    it(`${fires ? 'takes' : 'leaves'} ${title} in a field`, async () => {
      for (const field of ['<input>', '<textarea></textarea>', '<p contenteditable></p>']) {
        expect(await firesIn(field, platform, keys, key, init), field).to.eql([fires, fires, fires]);
      }
      expect(await firesIn('<p tabindex="0"></p>', platform, keys, key, init)).to.eql([true, true, true]);
    });
  }

  it('leaves a letter to a field in a closed shadow root', async () => {
    const host = (await show('<div></div>')).firstChild;
    const field = host.attachShadow({ mode: 'closed' }).appendChild(document.createElement('input'));
    const fired = [];
    onKeyDown(host, handle({ ',': ({ key }) => fired.push(key) }));
    field.focus();
    send('б', { code: 'Comma' }, field);
    send(',', { code: 'Comma' }, field);
    expect(fired).to.eql([',']);
  });

  it('leaves a letter in the field of data-hotkey-scope', async () => {
    await show('<input id="field"><button id="comma" data-hotkey="," data-hotkey-scope="field"></button>');
    byId('field').focus();
    expect(send('б', { code: 'Comma' })).to.eql({ clicked: [], prevented: false });
    expect(send(',', { code: 'Slash' })).to.eql({ clicked: ['comma'], prevented: true });
  });

  it('still completes a sequence that a command chord began in a field', async () => {
    await show(`<input id="field">${buttons('ctrl+m c')}`);
    byId('field').focus();
    send('ь', { code: 'KeyM', ctrlKey: true });
    expect(send('с', { code: 'KeyC' }).clicked).to.eql(['ctrl+m c']);
  });
});

describe('a key that Android reports as Unidentified', () => {
  /** Returns whether the text would go in. */
  function insert(data, inputType = 'insertText') {
    dispatch('keydown', 'Unidentified', { keyCode: 229 });
    const input = new InputEvent('beforeinput', { data, inputType, bubbles: true, cancelable: true });
    const isAllowed = document.activeElement.dispatchEvent(input);
    dispatch('keyup', 'Unidentified', { keyCode: 229 });
    return isAllowed;
  }

  async function fieldWith(markup, ...optedIn) {
    const field = (await show(markup)).firstChild;
    const fired = [];
    hotkeys.bind('x', () => fired.push('x'));
    for (const keys of optedIn) hotkeys.bind(keys, ({ target }) => fired.push([keys, target]), { inFields: true });
    field.focus();
    return { field, fired };
  }

  it('gives its character to a binding that opted in to fields', async () => {
    const { field, fired } = await fieldWith('<input>', '@', 'shift+a');
    expect(['@', 'A', 'a', 'x', '@home'].map((text) => insert(text))).to.eql([false, false, true, true, true]);
    expect(insert('@', 'insertCompositionText')).to.equal(true);
    expect(fired).to.eql([
      ['@', field],
      ['shift+a', field],
    ]);
    expect(hotkeys.held).to.eql([]);
  });

  it('is a step of a sequence, which a composed word breaks', async () => {
    const { fired } = await fieldWith('<input>', ': )');
    insert(':');
    insert('so', 'insertCompositionText');
    insert(')');
    expect(fired).to.have.length(0);
    insert(':');
    insert(')');
    expect(fired).to.have.length(1);
  });

  it('fires nothing in a password field', async () => {
    const { fired } = await fieldWith('<input type="password">', '@');
    expect([insert('@'), fired]).to.eql([true, []]);
  });

  it('does not make an identified key fire twice', async () => {
    const { field } = await fieldWith('<input>');
    let count = 0;
    hotkeys.bind('a', () => count++, { inFields: true, allowDefault: true });
    await pressKeys('a');
    expect([count, field.value]).to.eql([1, 'a']);
  });
});
