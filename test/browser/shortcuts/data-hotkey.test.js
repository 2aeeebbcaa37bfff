import { expect } from '@open-wc/testing';
import { hotkeys, register } from 'keyboard-elements';
import { heardAnywhere, warningsOf } from '../../support/browser/events.js';
import { keyDown, keyUp, pressKeys } from '../../support/browser/keys.js';
import { byId, show } from '../../support/browser/page.js';
import { clickedBy, send } from '../../support/browser/shortcuts.js';

describe('data-hotkey', () => {
  it('hears a keydown that a script sends to the document without bubbling', async () => {
    await show('<button id="a" data-hotkey="a"></button>');
    expect(send('a', { bubbles: false }, document).clicked).to.eql(['a']);
  });

  it('keeps auto-repeat out of the field that it has focused', async () => {
    await show('<input id="field" data-hotkey="l">');
    await keyDown('l');
    const repeat = new KeyboardEvent('keydown', {
      key: 'l',
      code: 'KeyL',
      repeat: true,
      bubbles: true,
      cancelable: true,
    });
    expect(byId('field').dispatchEvent(repeat)).to.equal(false);
    await keyUp('l');
    await pressKeys('l');
    expect(byId('field').value).to.equal('l');
  });

  it('clicks on a chord, a sequence or an alternative', async () => {
    await show('<button id="a" data-hotkey="ctrl+d, g i"></button><b id="b" data-hotkey="?"></b>');
    expect(await clickedBy('Control+d g i Shift+? x')).to.eql(['a', 'a', 'b']);
  });

  it('mousetrap 42: focuses a field, and leaves it empty', async () => {
    await show('<input id="field" data-hotkey="l">');
    await pressKeys('l');
    expect([document.activeElement.id, byId('field').value]).to.eql(['field', '']);
  });

  it('follows the DOM within the same tick', async () => {
    const root = await show('');
    root.innerHTML = '<button id="a" data-hotkey="a"></button>';
    expect(send('a').clicked).to.eql(['a']);
    byId('a').dataset.hotkey = 'b';
    expect([send('a').clicked, send('b').clicked]).to.eql([[], ['a']]);
    byId('a').remove();
    expect(send('b')).to.eql({ clicked: [], prevented: false });
    expect(hotkeys.list()).to.eql([]);
  });

  it('follows a great many changes at once', async () => {
    const root = await show(
      '<button id="old" data-hotkey="a"></button><button id="moved" data-hotkey="c"></button><hotkey-listener disabled></hotkey-listener>',
    );
    for (let i = 0; i < 200; i++) root.append(document.createElement('p'));
    byId('old').outerHTML = '<button id="new" data-hotkey="b"></button>';
    root.querySelector('hotkey-listener').append(byId('moved'));
    expect(['a', 'b', 'c'].map((key) => send(key).clicked)).to.eql([[], ['new'], []]);
  });

  it('takes an action and a target', async () => {
    await show(`<button id="a" data-hotkey="a" data-hotkey-action="none"></button>
      <i data-hotkey="b" data-hotkey-target=".theme"></i><button id="theme" class="theme"></button>
      <i data-hotkey="c" data-hotkey-target=".missing"></i>
      <button id="d" data-hotkey="d" data-hotkey-action="focus"></button>`);
    expect(send('c').prevented).to.equal(false);
    expect(await clickedBy('a b d')).to.eql(['theme']);
    expect(document.activeElement.id).to.equal('d');
  });

  it('looks for a :scope target inside the element alone', async () => {
    await show(`<button id="before"></button><p data-hotkey="a" data-hotkey-target=":scope > button"><button id="in"></button></p>
      <p data-hotkey="b" data-hotkey-target=":scope button"></p>`);
    expect([send('a').clicked, send('b')]).to.eql([['in'], { clicked: [], prevented: false }]);
  });

  it('with data-hotkey-visible, fires only while what it acts on is rendered', async () => {
    await show(`<details id="more"><summary></summary><button id="a" data-hotkey="a" data-hotkey-visible></button></details>
      <i hidden data-hotkey="b" data-hotkey-target="#a" data-hotkey-visible></i>
      <button id="c" data-hotkey="c" data-hotkey-visible style="visibility: hidden"></button>`);
    expect([...'abc'].map((key) => send(key).prevented)).to.eql([false, false, false]);
    byId('more').open = true;
    byId('c').removeAttribute('data-hotkey-visible');
    expect([...'abc'].flatMap((key) => send(key).clicked)).to.eql(['a', 'a', 'c']);
  });

  it('when immediate, waits for no longer sequence, and repeats unless told not to', async () => {
    await show(`<button id="a" data-hotkey="a" data-hotkey-immediate></button><i data-hotkey="a x, b x"></i>
      <hotkey-listener immediate><button id="b" data-hotkey="b" data-hotkey-repeat="false"></button></hotkey-listener>`);
    expect([send('a').clicked, send('a', { repeat: true }).clicked]).to.eql([['a'], ['a']]);
    expect([send('b').clicked, send('b', { repeat: true }).clicked]).to.eql([['b'], []]);
  });

  it('takes the opt-ins', async () => {
    await show(`<button id="a" data-hotkey="a" data-hotkey-repeat data-hotkey-allow-default data-hotkey-in-fields data-hotkey-priority="1"></button>
      <button id="b" data-hotkey="a, b" data-hotkey-repeat="false"></button><input id="field">`);
    expect(send('a', { repeat: true }, byId('field'))).to.eql({ clicked: ['a'], prevented: false });
    expect(send('b', { repeat: true })).to.eql({ clicked: [], prevented: true });
    expect(send('a').clicked).to.eql(['a']);
  });

  it('leaves alone all that is declared or pressed in data-hotkey-ignore', async () => {
    const warnings = await warningsOf(async () => {
      await show(`<button id="a" data-hotkey="a"></button><div id="comments" data-hotkey-ignore tabindex="0">
        <button id="b" data-hotkey="b"></button><i data-hotkey="ctlr"></i><hotkey-listener exclusive swallow></hotkey-listener></div>`);
      expect([send('a').clicked, send('b'), send('a', {}, byId('comments')).clicked]).to.eql([
        ['a'],
        { clicked: [], prevented: false },
        [],
      ]);
    });
    expect(warnings).to.eql([]);
    byId('comments').querySelector('hotkey-listener').remove();
    byId('comments').removeAttribute('data-hotkey-ignore');
    expect(send('b').clicked).to.eql(['b']);
  });

  it('costs only itself when it is wrong, with one warning and one event', async () => {
    const errors = heardAnywhere('hotkey-error', ({ target, detail }) => `${target.id}: ${detail.message}`);
    async function showAndPress() {
      const root = await show(`<hotkey-listener>
        <i id="keys" data-hotkey="ctlr+s"></i><i id="action" data-hotkey="a" data-hotkey-action="poke"></i>
        <i id="target" data-hotkey="a" data-hotkey-target="##"></i><i id="priority" data-hotkey="a" data-hotkey-priority="high"></i>
        <button id="good" data-hotkey="b"></button></hotkey-listener>`);
      root.firstElementChild.repeat = true;
      expect([send('a').prevented, send('b').clicked]).to.eql([false, ['good']]);
    }
    const warnedOf = await warningsOf(showAndPress, (_, element) => element.id);
    expect(errors.map((error) => error.split(':')[0])).to.eql(['keys', 'action', 'target', 'priority']);
    expect(errors[0]).to.contain('Did you mean "ctrl"?');
    expect(warnedOf).to.eql(['keys', 'action', 'target', 'priority']);
  });

  it('is listed under its label or its accessible name', async () => {
    await show(`<a href="#" data-hotkey="a"> In<b>box</b> <kbd>A</kbd></a><label>Search <input data-hotkey="b"></label>
      <button data-hotkey="c" aria-label="Close">×</button><button data-hotkey="d" data-hotkey-label="Own">x</button>`);
    expect(hotkeys.list().map(({ label }) => label)).to.eql(['Inbox', 'Search', 'Close', 'Own']);
  });
});

describe('aria-keyshortcuts', () => {
  const ariaOf = (id) => byId(id).getAttribute('aria-keyshortcuts');

  it('follows the keys, unless the author set it', async () => {
    await show(
      '<button id="a" data-hotkey="ctrl+s" data-hotkey-command="save"></button><button id="b" data-hotkey="b" aria-keyshortcuts="Own"></button>',
    );
    expect([ariaOf('a'), ariaOf('b')]).to.eql(['Control+S', 'Own']);
    hotkeys.keymap.set('save', 'alt+k');
    expect(ariaOf('a')).to.equal('Alt+K');
    for (const id of ['a', 'b'])
      for (const name of ['data-hotkey', 'data-hotkey-command']) byId(id).removeAttribute(name);
    hotkeys.list();
    expect([ariaOf('a'), ariaOf('b')]).to.eql([null, 'Own']);
  });

  it('turbo-rails 552: comes back after a morph, and is still ours in a clone', async () => {
    await show('<button id="a" data-hotkey="a" data-hotkey-command="go"></button>');
    for (const name of ['aria-keyshortcuts', 'data-hotkey-aria']) byId('a').removeAttribute(name);
    expect([send('a').clicked, ariaOf('a')]).to.eql([['a'], 'A']);
    const clone = byId('a').cloneNode();
    hotkeys.keymap.set('go', 'b');
    byId('a').replaceWith(clone);
    expect([send('b').clicked, ariaOf('a')]).to.eql([['a'], 'B']);
  });
});

describe('the events of a shortcut', () => {
  it('are named for the declared keys, in one spelling, even after a move', async () => {
    await show('<button id="a" data-hotkey="Control + /" data-hotkey-command="save"></button>');
    const types =
      'keydown:ctrl+/ keydown:ctrl-slash hotkey hotkey:save hotkey-fire click keyup:ctrl+/ keyup:ctrl-slash';
    const events = heardAnywhere(types, (event) => event);
    hotkeys.keymap.set('save', 'x');
    await keyDown('x');
    expect(events.length).to.equal(6);
    await keyUp('x');
    expect(events.map(({ type }) => type).join(' ')).to.equal(types);
    const [{ detail, bubbles, composed, cancelable }] = events;
    expect([detail.key, detail.command, detail.originalEvent.key]).to.eql(['ctrl+/', 'save', 'x']);
    expect([bubbles, composed, cancelable, events[4].bubbles, events[6].detail.originalEvent.type]).to.eql([
      true,
      true,
      true,
      false,
      'keyup',
    ]);
  });

  it('are sent once where the two names are equal', async () => {
    await show('<button data-hotkey="g i"></button>');
    const events = heardAnywhere('keydown:g_i keyup:g_i');
    await pressKeys('g i');
    expect(events).to.eql(['keydown:g_i', 'keyup:g_i']);
  });

  it('skip the click when any of them is cancelled', async () => {
    await show('<button id="a" data-hotkey="a"></button>');
    for (const type of ['keydown:a', 'hotkey', 'hotkey-fire']) {
      byId('a').addEventListener(type, (event) => event.preventDefault(), { once: true });
      expect(send('a')).to.eql({ clicked: [], prevented: true });
    }
  });

  it('come from register too, with its mode and event options', async () => {
    const events = heardAnywhere('keydown:ctrl+d', ({ bubbles, detail }) => [bubbles, detail.key, detail.row]);
    const undo = register({
      element: window,
      keys: ['ctrl+d'],
      mode: 'list',
      eventOptions: { bubbles: false, detail: { row: 3 } },
    });
    send('d', { ctrlKey: true });
    hotkeys.modes.push('list');
    send('d', { ctrlKey: true });
    undo();
    send('d', { ctrlKey: true });
    expect(events).to.eql([[false, 'ctrl+d', 3]]);
  });

  it('stimulus-use 177: one of two registrations can go', async () => {
    const root = await show('<p id="one"></p><p id="two"></p>');
    const events = heardAnywhere('hotkey', ({ target }) => target.id);
    const [undoOne, undoTwo] = [...root.children].map((element) => register({ element, keys: 'a' }));
    undoTwo();
    send('a');
    undoOne();
    expect(events).to.eql(['one']);
  });
});
