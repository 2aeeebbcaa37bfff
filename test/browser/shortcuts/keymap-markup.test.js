import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { heardAnywhere } from '../../support/browser/events.js';
import { byId, show } from '../../support/browser/page.js';
import { clickedBy, send } from '../../support/browser/shortcuts.js';
import { until } from '../../support/until.js';

const keymapText = (commands) => JSON.stringify({ version: 1, commands });
const urlOf = (text) => URL.createObjectURL(new Blob([text]));
const SAVE = '<button id="save" data-hotkey="s" data-hotkey-command="save"></button>';

describe('a listener’s keymap', () => {
  it('may come from a URL and inline at once', async () => {
    await show(
      `<hotkey-listener keymap="${urlOf(keymapText({ a: 'a' }))}"><script type="application/json">${keymapText({ b: 'b' })}</script></hotkey-listener>`,
    );
    await until(() => hotkeys.keymap.toJSON().commands.a);
    const events = heardAnywhere('hotkey:a hotkey:b');
    await clickedBy('a b');
    expect(events).to.eql(['hotkey:a', 'hotkey:b']);
  });

  it('moves commands, and announces those that nothing else has bound', async () => {
    const root = await show(
      `${SAVE}<hotkey-listener><script type="application/json">${keymapText({ save: 'a', open: 'o' })}</script></hotkey-listener>`,
    );
    const events = heardAnywhere('hotkey:save hotkey:open', ({ type, target }) => `${type} ${target.localName}`);
    expect(await clickedBy('s a o')).to.eql(['save']);
    expect(events).to.eql(['hotkey:save button', 'hotkey:open hotkey-listener']);
    root.lastElementChild.remove();
    expect(await clickedBy('a s')).to.eql(['save']);
  });

  it('may have comments, and tells of a command whose fields are all unknown', async () => {
    const errors = heardAnywhere('hotkey-error', ({ detail }) => detail.message);
    const text = '// Mine\n{ "commands": { "save": { "other": "a", }, /* later */ "open": { "shortcut": "o" }, }, }';
    await show(`${SAVE}<hotkey-listener><script type="application/json">${text}</script></hotkey-listener>`);
    expect(send('a').clicked).to.eql(['save']);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('command "open", none of its fields is known');
  });

  it('stays whole when its script is edited into a wrong one', async () => {
    const errors = heardAnywhere('hotkey-error');
    await show(
      `${SAVE}<hotkey-listener><script id="map" type="application/json">${keymapText({ save: 'a' })}</script></hotkey-listener>`,
    );
    byId('map').textContent = keymapText({ save: 'b', open: 'ctlr+o' });
    await until(() => errors.length);
    expect([send('a').clicked, send('b').clicked]).to.eql([['save'], []]);
  });

  it('comes from a URL, and stays when the next one is wrong', async () => {
    const errors = heardAnywhere('hotkey-error', ({ detail }) => detail.message);
    await show(
      `<hotkey-listener id="l" keymap="${urlOf(`\ufeff${keymapText({ save: 'a' })}`)}">${SAVE}</hotkey-listener>`,
    );
    await until(() => hotkeys.keymap.toJSON().commands.save);
    byId('l').keymap = urlOf(keymapText({ save: 'ctlr+a' }));
    await until(() => errors.length);
    expect(errors[0]).to.contain('command "save"');
    expect(send('a').clicked).to.eql(['save']);
  });
});

describe('a listener’s storage', () => {
  let key = 'keys';
  const stored = (slot = key) => JSON.parse(localStorage.getItem(slot))?.commands;
  const showStored = () => show(`<hotkey-listener storage="${key}">${SAVE}</hotkey-listener>`);
  beforeEach(() => {
    localStorage.clear();
    key += '+';
  });

  it('keeps only the visitor’s changes, those for other pages too, and announces them', async () => {
    localStorage.setItem(key, keymapText({ save: 'a', elsewhere: 'e' }));
    await showStored();
    const changes = heardAnywhere('keymap-change', ({ detail }) => detail.changes.commands);
    expect(send('a').clicked).to.eql(['save']);
    hotkeys.keymap.set('save', 'b');
    expect([stored(), ...changes]).to.eql([
      { save: 'b', elsewhere: 'e' },
      { save: 'b', elsewhere: 'e' },
    ]);
  });

  it('opens and keeps keys that are too long to spell out', async () => {
    localStorage.setItem(key, keymapText({ save: `${'a,'.repeat(700)}b` }));
    const errors = heardAnywhere('hotkey-error');
    await showStored();
    hotkeys.keymap.set('open', 'o');
    hotkeys.keymap.changes = localStorage.getItem(key);
    expect([send('b').clicked, stored().open, errors]).to.eql([['save'], 'o', []]);
  });

  it('keeps the change of a tab that it has not heard from yet', async () => {
    await showStored();
    localStorage.setItem(key, keymapText({ open: 'o' }));
    hotkeys.keymap.set('save', 'b');
    expect([stored(), hotkeys.keymap.changes.commands]).to.eql([
      { open: 'o', save: 'b' },
      { open: 'o', save: 'b' },
    ]);
  });

  for (const unreadable of ['{"version": 1, "comm', '{"version": 2, "commands": {}}']) {
    it(`sets ${unreadable} aside, untouched`, async () => {
      localStorage.setItem(key, unreadable);
      const errors = heardAnywhere('hotkey-error', ({ detail }) => detail.message);
      await showStored();
      hotkeys.keymap.set('save', 'b');
      expect([localStorage.getItem(key), stored(`${key}:1`), errors.length]).to.eql([unreadable, { save: 'b' }, 1]);
    });
  }

  for (const method of ['getItem', 'setItem']) {
    it(`goes on working when ${method} throws, says so, and stores the change once it can`, async () => {
      const errors = heardAnywhere('hotkey-error', ({ detail }) => detail.message);
      const original = Storage.prototype[method];
      Storage.prototype[method] = () => expect.fail('blocked');
      try {
        await showStored();
        hotkeys.keymap.set('save', 'b');
      } finally {
        Storage.prototype[method] = original;
      }
      expect(send('b').clicked).to.eql(['save']);
      expect(errors.join()).to.contain("won't last");
      hotkeys.keymap.set('open', 'o');
      expect(stored()).to.eql({ save: 'b', open: 'o' });
    });
  }
});
