import { expect, nextFrame } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { clock } from '../../support/browser/each-test.js';
import { allInHelp, help } from '../../support/browser/help.js';
import { keyDown, keyUp, pressKeys, sendKeyEvent } from '../../support/browser/keys.js';
import { clickOn } from '../../support/browser/mouse.js';
import { boxOf, byId, keysOn, show } from '../../support/browser/page.js';
import { clickedBy } from '../../support/browser/shortcuts.js';
import { until } from '../../support/until.js';

const PAUSE = 500;
const SAVE = '<button id="save" data-hotkey="mod+s">Save</button>';

const button = (keys, more = '') => `<button data-hotkey="${keys}" ${more}>Act</button>`;
const badges = () => allInHelp('[part~=badge]').filter((badge) => badge.getClientRects().length);
const shownKeys = () => badges().map((badge) => keysOn(badge.firstElementChild).join(' '));

function overlap(one, other) {
  const [a, b] = [one, other].map(boxOf);
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

async function showPage(markup) {
  const page = await show(`<div style="padding: 50px">${markup}</div><hotkey-help badges></hotkey-help>`);
  await help().updateComplete;
  return page;
}

async function afterPause() {
  clock.advance(PAUSE);
  await nextFrame();
  return shownKeys();
}

async function hold() {
  await keyDown('Control');
  return afterPause();
}

async function seenByHolding() {
  const keys = await hold();
  await keyUp('Control');
  return keys;
}

describe('badges', () => {
  it("show a button's keys on it while Ctrl is held, and move nothing", async () => {
    const page = await showPage(SAVE);
    const layout = () => [...page.querySelectorAll('*'), document.documentElement].map((one) => boxOf(one).toJSON());
    const [layoutBefore, markupBefore] = [layout(), document.body.innerHTML];
    expect(await hold()).to.eql(['Ctrl S']);
    expect(overlap(badges()[0], byId('save'))).to.equal(true);
    expect([layout(), document.body.innerHTML]).to.eql([layoutBefore, markupBefore]);
    await keyUp('Control');
    expect(shownKeys()).to.eql([]);
  });

  it('go by Command on a Mac', async () => {
    await showPage(SAVE);
    hotkeys.configure({ platform: 'mac' });
    try {
      expect(await seenByHolding()).to.eql([]);
      // WebKitGTK's driver sends Alt for Meta.
      sendKeyEvent('keydown', { key: 'Meta', code: 'MetaLeft', metaKey: true });
      expect(await afterPause()).to.eql(['⌘ S']);
    } finally {
      hotkeys.configure({ platform: 'linux' });
    }
  });

  const OTHER_USES = {
    'a chord': () => pressKeys('s'),
    'a second modifier': () => pressKeys('Shift'),
    'a click': () => clickOn(byId('save')),
    'the wheel': () => byId('save').dispatchEvent(new WheelEvent('wheel', { bubbles: true, ctrlKey: true })),
    "Windows' AltGr": () => sendKeyEvent('keydown', { key: 'AltGraph', code: 'AltRight', ctrlKey: true, altKey: true }),
    'leaving the window': () => window.dispatchEvent(new Event('blur')),
  };
  for (const [name, use] of Object.entries(OTHER_USES)) {
    it(`never come after ${name}`, async () => {
      await showPage(SAVE);
      await keyDown('Control');
      await use();
      sendKeyEvent('keydown', { key: 'Control', code: 'ControlLeft', ctrlKey: true, repeat: true });
      expect(await afterPause()).to.eql([]);
    });

    it(`go at ${name}`, async () => {
      await showPage(SAVE);
      expect(await hold()).to.eql(['Ctrl S']);
      await use();
      expect(shownKeys()).to.eql([]);
    });
  }

  it("don't come while another key is down", async () => {
    await showPage(SAVE);
    await keyDown('w');
    expect(await hold()).to.eql([]);
  });

  it('let the chord fire, and are no tap on Ctrl', async () => {
    await showPage(SAVE + button('ctrl', 'id="tap"'));
    await hold();
    expect(await clickedBy('s')).to.eql(['save']);
    await keyUp('Control');
    await seenByHolding();
    expect(await clickedBy('z')).to.eql([]);
  });

  it("show the visitor's keys", async () => {
    await showPage(button('mod+s', 'data-hotkey-command="save"') + button('e'));
    hotkeys.keymap.set('save', 'alt+w');
    expect(await hold()).to.eql(['Alt W', 'E']);
    hotkeys.keymap.singleKeys = false;
    await until(() => String(shownKeys()) === 'Alt W');
  });

  it("leave out what can't fire", async () => {
    await showPage(`${button('a')}${button('b', 'disabled')}${button('c', 'data-hotkey-mode="draw"')}
      <hotkey-listener within>${button('d')}</hotkey-listener><button data-hotkey-command="bare">Bare</button>`);
    expect(await seenByHolding()).to.eql(['A']);
    hotkeys.modes.current = 'draw';
    document.querySelector('hotkey-listener button').focus();
    expect(await seenByHolding()).to.have.members(['A', 'C', 'D']);
  });

  for (const type of ['text', 'password']) {
    it(`leave out what a ${type} field keeps`, async () => {
      await showPage(`<input id="field" type="${type}">${button('e, mod+e')}${button('mod+a')}${button('f2')}`);
      byId('field').focus();
      expect(await hold()).to.eql(['Ctrl E', 'F2']);
    });
  }

  it('are on the one that fires, of two with the same keys', async () => {
    await showPage(`<p>${button('e', 'id="first" data-hotkey-priority="1"')}</p><p>${button('e')}</p>`);
    expect(await hold()).to.eql(['E']);
    expect(overlap(badges()[0], byId('first'))).to.equal(true);
  });

  it('are on the target, or on the label of a control that is hidden', async () => {
    await showPage(`<span data-hotkey="h" data-hotkey-target="#home"></span><p><a id="home" href="#">Home</a></p>
      <p><label id="label"><input type="checkbox" data-hotkey="t" hidden>Tick</label></p>`);
    expect(await hold()).to.eql(['H', 'T']);
    expect([overlap(badges()[0], byId('home')), overlap(badges()[1], byId('label'))]).to.eql([true, true]);
  });

  it('leave out what is hidden, covered or off the screen', async () => {
    await showPage(`${button('a')}${button('b', 'hidden')}${button('c', 'style="opacity: 0"')}
      <p style="position: relative">${button('d')}<span style="position: absolute; inset: 0; background: red"></span></p>
      <p style="margin-top: 200vh">${button('e')}</p>`);
    expect(await hold()).to.eql(['A']);
    scrollTo(0, document.body.scrollHeight);
    await until(() => String(shownKeys()) === 'E');
  });

  it('follow a box that scrolls, and an element that moves', async () => {
    await showPage(`<div id="box" style="height: 60px; overflow: auto">
      <div style="height: 100px">${button('a')}</div><div style="height: 100px">${button('b', 'id="b"')}</div></div>`);
    expect(await hold()).to.eql(['A']);
    byId('box').scrollTop = 100;
    await until(() => String(shownKeys()) === 'B' && overlap(badges()[0], byId('b')));
    byId('box').style.marginLeft = '200px';
    await until(() => overlap(badges()[0], byId('b')));
  });

  it('are only in a modal dialog, and once, though that has a help of its own', async () => {
    const page = await showPage(`${SAVE}<dialog>${button('y')}<hotkey-help badges></hotkey-help></dialog>`);
    const both = [...page.querySelectorAll('hotkey-help')];
    await Promise.all(both.map((one) => one.updateComplete));
    page.querySelector('dialog').showModal();
    await hold();
    const all = both.flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll('[part~=badge] key-cap')]);
    expect(all.map((cap) => keysOn(cap))).to.eql([['Y']]);
  });

  it("stay on a toolbar's buttons, clear of each other and of the window's edge", async () => {
    const tools = [...'abcdef'].map((key) => button(`mod+shift+${key}`, 'style="width: 40px"')).join('');
    await showPage(`${tools}${button('mod+alt+z', 'style="position: fixed; top: 0; right: 0; width: 20px"')}`);
    await hold();
    const all = badges();
    expect(all).to.have.length(7);
    const buttons = document.querySelectorAll('button');
    expect(all.filter((badge, index) => !overlap(badge, buttons[index]))).to.eql([]);
    expect(all.filter((one) => all.some((other) => other !== one && overlap(one, other)))).to.eql([]);
    expect(all.map(boxOf).filter(({ right, top }) => right > innerWidth || top < 0)).to.eql([]);
  });

  it('are on the left corner where text runs from the right', async () => {
    await showPage(`<p dir="rtl">${button('a', 'id="wide" style="width: 200px"')}</p>`);
    await hold();
    expect(boxOf(badges()[0]).left).to.be.closeTo(boxOf(byId('wide')).left, 10);
  });

  it('end with their attribute, and are not drawn by hidden help', async () => {
    await showPage(SAVE);
    await hold();
    help().badges = false;
    await help().updateComplete;
    expect(shownKeys()).to.eql([]);
    await keyUp('Control');
    help().badges = true;
    expect(await seenByHolding()).to.eql(['Ctrl S']);
    help().hidden = true;
    expect(await seenByHolding()).to.eql([]);
  });

  it('measure only the row that has the focus, of 5,000', async () => {
    const region = (rows) => `<hotkey-listener within>${button('e').repeat(rows)}</hotkey-listener>`;
    const page = await showPage(region(2500) + region(1) + region(2499));
    const buttons = [...page.querySelectorAll('button')];
    const measured = new Set();
    for (const one of buttons) {
      one.getClientRects = () => {
        measured.add(one);
        return Element.prototype.getClientRects.call(one);
      };
    }
    buttons[2500].focus();
    expect(await hold()).to.eql(['E']);
    expect([...measured]).to.eql([buttons[2500]]);
  });
});
