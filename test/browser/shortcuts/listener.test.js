import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { heardAnywhere } from '../../support/browser/events.js';
import { byId, show } from '../../support/browser/page.js';
import { clickedBy, send } from '../../support/browser/shortcuts.js';

describe('<hotkey-listener>', () => {
  it('goes on governing a shadow root inside it, as it changes and as the host moves', async () => {
    const root = await show('<hotkey-listener id="l" disabled></hotkey-listener>');
    const host = document.createElement('div');
    host.attachShadow({ mode: 'open' }).innerHTML = '<button id="x" data-hotkey="x"></button>';
    const firesAfter = (change) => (change(), send('x').clicked.length);
    const changes = [
      () => byId('l').append(host),
      () => (byId('l').disabled = false),
      () => root.toggleAttribute('data-hotkey-ignore'),
      () => root.toggleAttribute('data-hotkey-ignore'),
      () => (byId('l').mode = 'other'),
      () => root.append(host),
    ];
    expect(changes.map(firesAfter)).to.eql([0, 1, 0, 1, 0, 1]);
  });

  it('does not become the last registered, or the newest exclusive one, by changing', async () => {
    await show(`<hotkey-listener id="l"><i id="first" data-hotkey="x"></i></hotkey-listener>
      <hotkey-listener id="m"><i id="second" data-hotkey="x"></i></hotkey-listener>`);
    byId('l').repeat = true;
    expect(send('x').clicked).to.eql(['second']);
    byId('m').exclusive = true;
    byId('l').exclusive = true;
    byId('m').repeat = true;
    expect(send('x').clicked).to.eql(['first']);
  });

  it('binds each element once, however many listeners are around it', async () => {
    const countBindingsMade = () => {
      const probe = hotkeys.bind('f9', () => {});
      probe.unbind();
      return probe.order;
    };
    const before = countBindingsMade();
    await show(`<hotkey-listener repeat><hotkey-listener priority="1"><hotkey-listener in-fields>
      <i id="x" data-hotkey="x"></i><i data-hotkey="y"></i>
    </hotkey-listener></hotkey-listener></hotkey-listener>`);
    expect(send('x').clicked).to.eql(['x']);
    // The two elements, and the second probe.
    expect(countBindingsMade() - before).to.equal(3);
  });

  it('keeps its own mistake to itself', async () => {
    const errors = heardAnywhere('hotkey-error', ({ target }) => target.id);
    await show('<hotkey-listener id="l" priority="high"><i id="x" data-hotkey="x"></i></hotkey-listener>');
    expect([send('x').clicked, errors]).to.eql([['x'], ['l']]);
  });

  it('tells equal keys in two regions apart', async () => {
    await show(
      `<hotkey-listener within id="mail"><i data-hotkey="e"></i></hotkey-listener><hotkey-listener within><i data-hotkey="e">Edit</i></hotkey-listener>`,
    );
    expect(
      hotkeys
        .list()
        .map(({ command }) => command)
        .sort(),
    ).to.eql(['e @Edit', 'e @mail']);
  });

  it('announces its keys, takes no box, and has properties for its attributes', async () => {
    await show('<hotkey-listener id="l" keys="a, ctrl+d"></hotkey-listener>');
    const keys = heardAnywhere('hotkey', ({ detail }) => detail.key);
    expect(await clickedBy('a Control+d')).to.eql([]);
    Object.assign(byId('l'), { keys: ['b', 'c'], inFields: true, priority: 2 });
    await clickedBy('a c');
    expect(keys).to.eql(['a', 'ctrl+d', 'c']);
    expect([byId('l').hasAttribute('in-fields'), byId('l').priority, getComputedStyle(byId('l')).display]).to.eql([
      true,
      2,
      'contents',
    ]);
  });

  it('governs what is inside: within, mode and disabled', async () => {
    await show(`<hotkey-listener within><button id="a" data-hotkey="a"></button></hotkey-listener>
      <hotkey-listener mode="edit"><button id="b" data-hotkey="b"></button></hotkey-listener>
      <hotkey-listener id="outer" disabled><hotkey-listener><button id="c" data-hotkey="c"></button></hotkey-listener></hotkey-listener>`);
    expect(await clickedBy('a b c')).to.eql([]);
    byId('a').focus();
    hotkeys.modes.push('edit');
    byId('outer').disabled = false;
    expect(await clickedBy('a b c')).to.eql(['a', 'b', 'c']);
  });

  it('hands down its opt-ins and its timeout', async () => {
    await show(
      `<hotkey-listener repeat in-fields allow-default priority="3" sequence-timeout="9000"><i id="a" data-hotkey="a"></i></hotkey-listener><input id="field">`,
    );
    expect(send('a', { repeat: true }, byId('field'))).to.eql({ clicked: ['a'], prevented: false });
    expect(hotkeys.list()[0].binding.options).to.include({ priority: 3, sequenceTimeout: 9000 });
  });

  it('gives a press to the innermost around the focus, before any priority', async () => {
    await show(`<hotkey-listener><hotkey-listener><button id="inner" data-hotkey="a"></button><button id="focus"></button></hotkey-listener>
      <button id="outer" data-hotkey="a" data-hotkey-priority="1"></button></hotkey-listener>`);
    expect(send('a').clicked).to.eql(['outer']);
    byId('focus').focus();
    expect(send('a').clicked).to.eql(['inner']);
  });

  it('turns off everything outside while it is exclusive and in force', async () => {
    await show(
      '<button id="out" data-hotkey="a"></button><hotkey-listener exclusive mode="game"><button id="in" data-hotkey="b"></button></hotkey-listener>',
    );
    expect(await clickedBy('a b')).to.eql(['out']);
    hotkeys.modes.push('game');
    expect(await clickedBy('a b')).to.eql(['in']);
  });

  it('swallows every other key until Escape', async () => {
    await show(
      '<hotkey-listener swallow><button id="a" data-hotkey="a" data-hotkey-allow-default></button></hotkey-listener>',
    );
    expect(['a', 'x', 'Tab', 'F5', 'Alt', 'Escape', 'x'].map((key) => send(key).prevented)).to.eql([
      false,
      true,
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  it('works in a shadow root, for slotted elements too', async () => {
    await show('<div id="host"><button id="slotted" data-hotkey="b"></button></div>');
    const root = byId('host').attachShadow({ mode: 'open' });
    root.innerHTML = '<hotkey-listener><slot></slot></hotkey-listener>';
    const listener = root.firstElementChild;
    listener.insertAdjacentHTML('beforeend', '<button id="shadow" data-hotkey="a"></button>');
    expect([send('a').clicked, send('b').clicked]).to.eql([['shadow'], ['slotted']]);
    listener.disabled = true;
    expect([send('a').clicked, send('b').clicked]).to.eql([[], []]);
    listener.remove();
    await Promise.resolve();
    expect(hotkeys.list().map(({ keys }) => keys)).to.eql(['b']);
    expect(send('b').clicked).to.eql(['slotted']);
  });

  it('finds shortcuts in the shadow root of a component inside it, defined late', async () => {
    await show('<hotkey-listener><late-component></late-component></hotkey-listener>');
    customElements.define(
      'late-component',
      class extends HTMLElement {
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML = '<button id="late" data-hotkey="a"></button>';
        }
      },
    );
    expect(await clickedBy('a')).to.eql(['late']);
  });
});
