import { expect, oneEvent } from '@open-wc/testing';
import { createHotkeys, hotkeys } from 'keyboard-elements';
import { heardAnywhere } from '../../support/browser/events.js';
import { focusFrame, keyDown, keyUp, pressKeys } from '../../support/browser/keys.js';
import { byId, show } from '../../support/browser/page.js';
import { clickedBy, send } from '../../support/browser/shortcuts.js';

function bindAll(keys, options, engine = hotkeys) {
  const fired = [];
  for (const each of keys) engine.bind(each, () => fired.push(each), options);
  return fired;
}

describe('in a text field', () => {
  for (const field of [
    '<input>',
    '<input type="number">',
    '<textarea></textarea>',
    '<p contenteditable>x</p>',
    '<p role="textbox" tabindex="0"></p>',
  ]) {
    it(`${field} lets only Escape, F-keys and chords that don’t edit fire`, async () => {
      (await show(field)).firstElementChild.focus();
      const fired = bindAll([
        's',
        'enter',
        'alt+j',
        'ctrl+a',
        'ctrl+z',
        'ctrl+shift+z',
        'ctrl+left',
        'ctrl+backspace',
        'esc',
        'f2',
        'ctrl+d',
      ]);
      await pressKeys(
        's Enter Alt+j Control+a Control+z Control+Shift+Z Control+ArrowLeft Control+Backspace Escape F2 Control+d',
      );
      send('ф', { code: 'KeyA', ctrlKey: true });
      expect(fired).to.eql(['esc', 'f2', 'ctrl+d']);
    });
  }

  it('github/hotkey 123: also inside a shadow root', async () => {
    const root = (await show('')).attachShadow({ mode: 'open' });
    root.innerHTML = '<input>';
    root.firstChild.focus();
    const fired = bindAll(['s']);
    await pressKeys('s');
    expect([fired, root.firstChild.value]).to.eql([[], 's']);
  });

  for (const host of ['<div></div>', '<closed-widget tabindex="0"></closed-widget>']) {
    it(`also inside the closed shadow root of ${host}, where a button is no field`, async () => {
      const root = (await show(host)).firstElementChild.attachShadow({ mode: 'closed' });
      root.innerHTML = '<input><p contenteditable></p><button></button>';
      const [input, editor, button] = root.children;
      const fired = bindAll(['s']);
      getSelection().removeAllRanges();
      for (const control of [button, input, editor]) {
        control.focus();
        await pressKeys('s');
      }
      expect([fired, input.value, editor.textContent]).to.eql([['s'], 's', 's']);
    });
  }

  for (const field of ['<input>', '<p contenteditable>x</p>']) {
    it(`${field} has no claim once the focus has gone to a plain element`, async () => {
      const [first, ...others] = (await show(`${field}<div tabindex="0">y</div><x-plain tabindex="-1">z</x-plain>`))
        .children;
      const fired = bindAll(['s']);
      for (const other of others) {
        first.focus();
        other.focus();
        await pressKeys('s');
      }
      expect(fired).to.eql(['s', 's']);
    });
  }

  for (const field of ['<input>', '<p contenteditable>x</p>']) {
    it(`the caret that stays in ${field} makes no field of a button in a closed shadow root`, async () => {
      const [first, host] = (await show(`${field}<div></div>`)).children;
      const root = host.attachShadow({ mode: 'closed' });
      root.innerHTML = '<button></button><input>';
      const fired = bindAll(['s']);
      for (const control of root.children) {
        first.focus();
        control.focus();
        await pressKeys('s');
      }
      expect([fired, root.lastChild.value]).to.eql([['s'], 's']);
    });
  }

  it('an EditContext editor is one', async () => {
    const editor = (await show('<div tabindex="0"></div>')).firstElementChild;
    // Only Chromium has the class.
    editor.editContext = window.EditContext ? new window.EditContext() : {};
    editor.focus();
    const fired = bindAll(['s', 'f2']);
    await pressKeys('s F2');
    expect(fired).to.eql(['f2']);
  });

  it('on macOS, the Emacs keys edit', async () => {
    const field = (await show('<textarea></textarea>')).firstElementChild;
    const engine = createHotkeys({ platform: 'mac' });
    const fired = bindAll(['ctrl+y', 'ctrl+v', 'ctrl+shift+e', 'ctrl+alt+b', 'ctrl+s', 'ctrl+shift+k'], {}, engine);
    for (const key of 'yvs') send(key, { ctrlKey: true }, field);
    for (const key of 'EK') send(key, { ctrlKey: true, shiftKey: true }, field);
    send('b', { ctrlKey: true, altKey: true }, field);
    engine.destroy();
    expect(fired).to.eql(['ctrl+s', 'ctrl+shift+k']);
  });

  it('a sequence that a chord began goes on, and one begun outside does not', async () => {
    await show('<input id="field">');
    const fired = bindAll(['ctrl+d c', 'g i']);
    await pressKeys('g');
    byId('field').focus();
    await pressKeys('i Control+d c');
    expect([fired, byId('field').value]).to.eql([['ctrl+d c'], 'i']);
  });

  for (const password of ['<input type="password">', '<input autocomplete="current-password">']) {
    it(`nothing typed into ${password} reaches a hook or a binding`, async () => {
      (await show(password)).firstElementChild.focus();
      const seen = bindAll(['s', 'enter'], { inFields: true });
      const note = ({ key }) => void seen.push(key);
      const stop = hotkeys.use({
        key: note,
        press: (event) => (event.key.length === 1 && note(event)) || undefined,
        unhandled: note,
      });
      await keyDown('s');
      expect(hotkeys.held).to.eql([]);
      await keyUp('s');
      await pressKeys('Shift+X Space Enter');
      stop();
      expect(seen).to.eql(['enter']);
    });
  }
});

describe('a focused control', () => {
  it('TanStack/hotkeys 142: Space on a button is only its click', async () => {
    await show('<button id="own"></button><i id="other" data-hotkey="space"></i>');
    byId('own').focus();
    expect(await clickedBy('Space')).to.eql(['own']);
  });

  it('keeps its keys when the focus is on a part with no role', async () => {
    await show('<div role="listbox"><p id="option"></p></div><div role="textbox"><p id="line"></p></div>');
    bindAll(['down', 'j']);
    expect([send('ArrowDown', {}, byId('option')).prevented, send('j', {}, byId('line')).prevented]).to.eql([
      false,
      false,
    ]);
  });

  it('keeps a grid’s keys from inside the shadow root of a cell', async () => {
    await show('<div role="grid"><p id="cell" role="gridcell"></p></div>');
    const inner = byId('cell').attachShadow({ mode: 'open' }).appendChild(document.createElement('button'));
    const fired = bindAll(['ctrl+home', 'down', 'j']);
    send('Home', { ctrlKey: true }, inner);
    for (const key of ['ArrowDown', 'j']) send(key, {}, inner);
    expect(fired).to.eql(['j']);
  });

  const KEPT_WITH_CTRL = {
    '<select multiple id="it"></select>': ['a', 'Home', ' '],
    '<div role="listbox" aria-multiselectable="true"><p role="option" id="it"></p></div>': ['a', 'Home', ' '],
    '<div role="grid"><p role="gridcell" id="it"></p></div>': ['a', 'Home', ' '],
    '<select id="it"></select>': [],
    '<button id="it"></button>': [],
  };
  for (const [control, kept] of Object.entries(KEPT_WITH_CTRL)) {
    it(`${control} keeps the chords that operate it`, async () => {
      await show(control);
      bindAll(['ctrl+a', 'ctrl+home', 'ctrl+space', 'ctrl+s']);
      const isKept = (key) => !send(key, { ctrlKey: true }, byId('it')).prevented;
      expect(['a', 'Home', ' ', 's'].filter(isKept)).to.eql(kept);
    });
  }

  const KEPT = {
    '<a href="#x"></a>': ['Enter'],
    '<input type="checkbox">': ['Enter', ' '],
    '<input type="range">': ['ArrowDown'],
    '<input type="radio">': ['Enter', ' ', 'ArrowDown'],
    '<select></select>': ['Enter', ' ', 'ArrowDown', 'j'],
    '<p role="menuitem" tabindex="0"></p>': ['Enter', ' ', 'ArrowDown', 'j'],
    '<p role="slider" tabindex="0"></p>': ['ArrowDown'],
    '<p tabindex="0"></p>': [],
  };
  for (const [control, kept] of Object.entries(KEPT)) {
    it(`${control} keeps the keys that operate it`, async () => {
      const target = (await show(control)).firstElementChild;
      bindAll(['enter', 'space', 'down', 'j']);
      expect(['Enter', ' ', 'ArrowDown', 'j'].filter((key) => !send(key, {}, target).prevented)).to.eql(kept);
    });
  }
});

describe('an element', () => {
  it('fires when hidden, but after a visible one', async () => {
    await show('<button id="shown" data-hotkey="a"></button><button id="hidden" data-hotkey="a, b" hidden></button>');
    expect(await clickedBy('a b')).to.eql(['shown', 'hidden']);
  });

  it('neither fires nor prevents when disabled, inert or in a closed dialog', async () => {
    await show(`<button data-hotkey="a" disabled></button><fieldset disabled><button data-hotkey="a"></button></fieldset>
      <button disabled><i data-hotkey="a"></i></button><a data-hotkey="a" aria-disabled="true"></a><p inert><button data-hotkey="a"></button></p><dialog><button data-hotkey="a"></button></dialog>`);
    expect(send('a')).to.eql({ clicked: [], prevented: false });
  });

  it('neither fires nor prevents when it is a disabled web component', async () => {
    const component = (await show('<x-button data-hotkey="a"></x-button>')).firstElementChild;
    component.disabled = true;
    expect(send('a')).to.eql({ clicked: [], prevented: false });
  });

  it('fires inside a form whose fields are named as the DOM’s properties', async () => {
    await show(
      '<form name="host"><input name="parentNode"><button type="button" id="a" data-hotkey="a"></button></form>',
    );
    expect(send('a').clicked).to.eql(['a']);
  });

  it('does not fire for a press that the page has prevented', async () => {
    await show('<button data-hotkey="a"></button>');
    document.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    expect(send('a').clicked).to.eql([]);
  });
});

describe('a dialog or popover', () => {
  it('OHIF/Viewers 6223: when modal, turns off what is outside it', async () => {
    await show(
      '<hotkey-listener keys="b"><dialog id="d"><button id="in" data-hotkey="a"></button><button id="gone" autofocus></button></dialog></hotkey-listener>',
    );
    const fired = bindAll(['ctrl+c']);
    byId('d').showModal();
    const outcomes = () => [send('c', { ctrlKey: true }).prevented, send('b').prevented, send('a').clicked];
    expect(outcomes()).to.eql([false, false, ['in']]);
    byId('gone').remove();
    expect([outcomes(), fired]).to.eql([[false, false, ['in']], []]);
  });

  it('is modal from a shadow root too, with the focus on the body', async () => {
    await show('<div id="host"></div><i data-hotkey="a"></i>');
    const root = byId('host').attachShadow({ mode: 'open' });
    root.innerHTML = '<dialog><button></button></dialog>';
    root.firstChild.showModal();
    root.activeElement.blur();
    expect(send('a', {}, document.body).prevented).to.equal(false);
    root.firstChild.close();
    expect(send('a', {}, document.body).prevented).to.equal(true);
  });

  it('keeps Escape, unless a binding inside takes it', async () => {
    await show(
      '<i id="out" data-hotkey="esc"></i><div id="p" popover></div><dialog id="d"><i id="in" data-hotkey="esc"></i></dialog>',
    );
    byId('p').showPopover();
    expect([await clickedBy('Escape'), byId('p').matches(':popover-open')]).to.eql([[], false]);
    byId('d').show();
    expect(await clickedBy('Escape')).to.eql(['in']);
  });
});

describe('hotkeys.bind', () => {
  it('can be limited to an element, and stop the event there', async () => {
    const root = await show('<p id="in" tabindex="0"></p>');
    const fired = bindAll(['a'], { element: byId('in'), stopPropagation: true });
    const bubbled = [];
    root.addEventListener('keydown', ({ key }) => bubbled.push(key));
    await pressKeys('a');
    byId('in').focus();
    await pressKeys('a b');
    expect([fired, bubbled]).to.eql([['a'], ['b']]);
  });

  it('can capture what the page would stop', async () => {
    await show('<p id="in" tabindex="0"></p>');
    byId('in').addEventListener('keydown', (event) => event.stopPropagation());
    byId('in').focus();
    const [captured, plain] = [bindAll(['a', 'g i'], { capture: true }), bindAll(['b'])];
    await pressKeys('a b g i');
    expect([captured, plain]).to.eql([['a', 'g i'], []]);
  });

  it('mousetrap 107: hears an iframe once it is attached', async () => {
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<body contenteditable>' });
    const root = await show('');
    setTimeout(() => root.append(frame));
    await oneEvent(frame, 'load');
    const fired = bindAll(['mod+s', 's']);
    const detach = hotkeys.attach(frame.contentDocument);
    await focusFrame(frame);
    await pressKeys('s Control+s');
    detach();
    send('s', { ctrlKey: true }, frame.contentDocument.body);
    window.focus();
    expect(fired).to.eql(['mod+s']);
  });

  it('works in an engine of its own, on one element', async () => {
    await show('<p id="in"></p>');
    const engine = createHotkeys({ target: byId('in') });
    const fired = bindAll(['a'], {}, engine);
    send('a');
    send('a', {}, byId('in'));
    engine.destroy();
    send('a', {}, byId('in'));
    expect([fired, hotkeys.list()]).to.eql([['a'], []]);
  });
});

describe('a held key', () => {
  for (const [type, target] of [
    ['blur', window],
    ['visibilitychange', document],
    ['contextmenu', document.body],
  ]) {
    it(`react-hotkeys-hook 890: is let go on ${type}`, async () => {
      await show('<hotkey-listener keys="alt+j"></hotkey-listener>');
      const keyUps = heardAnywhere('keyup:alt+j');
      for (const key of ['Alt', 'j'])
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key, altKey: true, bubbles: true }));
      expect(hotkeys.held.length).to.equal(2);
      target.dispatchEvent(new Event(type, { bubbles: true }));
      expect([hotkeys.held, keyUps.length]).to.eql([[], 1]);
    });
  }

  it('gives a handler a keyboard event for its lost key-up, of the type that made it get lost', () => {
    const events = [];
    hotkeys.bind('j', (event) => events.push(event), { on: 'keyup', once: true });
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'j', code: 'KeyJ', bubbles: true }));
    window.dispatchEvent(new Event('blur'));
    const [event] = events;
    expect(event).to.be.instanceOf(KeyboardEvent);
    expect([event.type, event.key, event.code, event.target === window]).to.eql(['blur', 'j', 'KeyJ', true]);
  });
});
