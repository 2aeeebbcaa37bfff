import { expect } from '@open-wc/testing';
import { heard, heardAnywhere } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { attachShadow, byId, show } from '../../support/browser/page.js';
import { clickedBy, send } from '../../support/browser/shortcuts.js';

const SAVE = '<button id="save" data-hotkey="F2"></button>';
const MOUSE_CLICK = 'pointerdown mousedown pointerup mouseup click';

describe('a shortcut that clicks', () => {
  for (const field of [
    '<input id="field">',
    '<input id="field" type="email">',
    '<input id="field" onfocus="this.select()">',
    '<textarea id="field"></textarea>',
  ]) {
    it(`commits ${field} first, and typing goes on where it was`, async () => {
      await show(field + SAVE);
      byId('field').focus();
      const events = heardAnywhere('change focusout click');
      await pressKeys('a c ArrowLeft F2 b');
      expect([events, byId('field').value]).to.eql([['change', 'focusout', 'click'], 'abc']);
    });
  }

  it('keeps the caret of a number field that selects all on focus', async () => {
    await show(`<input id="field" type="number" onfocus="this.select()">${SAVE}`);
    byId('field').focus();
    const committed = heardAnywhere('change', ({ target }) => target.value);
    await pressKeys('1 3 ArrowLeft F2 2');
    expect([committed, byId('field').value]).to.eql([['13'], '123']);
  });

  for (const [key, button] of [
    ['F2', '<button data-hotkey="F2" onmousedown="event.preventDefault()"></button>'],
    ['F2', '<p onmousedown="return false"><button data-hotkey="F2"></button></p>'],
    ['Escape', '<button data-hotkey="esc"></button>'],
  ]) {
    it(`commits nothing for ${button}`, async () => {
      await show(`<input id="field">${button}`);
      byId('field').focus();
      const events = heardAnywhere('change focusout mousedown click');
      await pressKeys(`a ${key}`);
      expect(events).to.eql(['click']);
    });
  }

  it('keeps the selection of an editable element', async () => {
    await show(`<p id="field" contenteditable></p>${SAVE}`);
    byId('field').focus();
    const events = heardAnywhere('focusout click');
    await pressKeys('a x c ArrowLeft Shift+ArrowLeft F2 b');
    expect([events, byId('field').textContent]).to.eql([['focusout', 'click'], 'abc']);
  });

  it('commits a field in a shadow root', async () => {
    await show(`<div id="host"></div>${SAVE}`);
    const field = attachShadow(byId('host'), '<input>').firstChild;
    const committed = heard(field, 'change', () => field.value);
    field.focus();
    await pressKeys('a F2 b');
    expect([committed, field.value]).to.eql([['a'], 'ab']);
  });

  it('leaves the focus where the page has sent it', async () => {
    await show(`<input id="field"><input id="next">${SAVE}`);
    byId('field').addEventListener('change', () => byId('next').focus());
    byId('field').focus();
    expect([await clickedBy('a F2'), document.activeElement.id]).to.eql([['save'], 'next']);
  });

  it('clicks nothing when the commit removes its target', async () => {
    await show(
      '<input id="field"><i id="owner" data-hotkey="F2" data-hotkey-target="#it"></i><button id="it"></button>',
    );
    byId('field').addEventListener('change', () => byId('it').remove());
    byId('field').focus();
    expect(await clickedBy('a F2')).to.eql([]);
  });

  it('gives a plain button one click and nothing more', async () => {
    await show(SAVE);
    const events = heardAnywhere(`${MOUSE_CLICK} focusin`);
    send('F2');
    expect(events).to.eql(['click']);
  });

  for (const widget of ['aria-haspopup="menu"', 'role="combobox"', 'role="tab"']) {
    it(`gives a button with ${widget} all that a mouse would`, async () => {
      await show(`<button data-hotkey="m" ${widget}></button>`);
      const events = heardAnywhere(MOUSE_CLICK);
      send('m');
      expect(events.join(' ')).to.equal(MOUSE_CLICK);
    });
  }

  it('reaches the link in a tab, and the trigger of a drop-down component', async () => {
    await show(`<li role="tab" data-hotkey="t"><a id="link" tabindex="-1">Tab</a></li>
      <x-dropdown id="host" data-hotkey="m"><x-button id="trigger" slot="trigger">Menu</x-button></x-dropdown>`);
    attachShadow(byId('host'), '<slot name="trigger"></slot>');
    expect(await clickedBy('t m')).to.eql(['link', 'trigger']);
  });

  it('sends no mousedown after a cancelled pointerdown', async () => {
    await show('<button data-hotkey="m" aria-haspopup="true" onpointerdown="event.preventDefault()"></button>');
    const events = heardAnywhere(MOUSE_CLICK);
    send('m');
    expect(events).to.eql(['pointerdown', 'pointerup', 'click']);
  });
});

describe('a shortcut on what stands for a field', () => {
  const COMPONENTS = {
    'a web component': ['<label>Name <input></label>', {}],
    'one with a button of its own': ['<input><button>Clear</button>', { delegatesFocus: true }],
    'one with a closed shadow root': ['<input>', { mode: 'closed', delegatesFocus: true }],
  };
  for (const [name, [markup, options]] of Object.entries(COMPONENTS)) {
    it(`focuses ${name}`, async () => {
      await show('<x-field id="host" data-hotkey="f"></x-field>');
      const root = attachShadow(byId('host'), markup, options);
      expect([await clickedBy('f a'), root.querySelector('input').value]).to.eql([[], 'a']);
    });
  }

  it('focuses the only control of a wrapper', async () => {
    await show('<form data-hotkey="f"><input type="hidden"><button hidden></button><p><input id="field"></p></form>');
    expect([await clickedBy('f a'), byId('field').value]).to.eql([[], 'a']);
  });

  it('clicks a wrapper of several controls, a component that is a button, and what asks for a click', async () => {
    await show(`<p id="a" data-hotkey="a"><input><button></button></p><x-button id="b" data-hotkey="b"></x-button>
      <p id="c" data-hotkey="c" data-hotkey-action="click"><input></p>`);
    attachShadow(byId('b'), '<button></button>', { mode: 'closed', delegatesFocus: true });
    expect([await clickedBy('a b c'), document.activeElement.localName]).to.eql([['a', 'b', 'c'], 'body']);
  });
});
