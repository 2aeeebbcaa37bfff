import { install, uninstall } from '@github/hotkey';
import { Application, Controller } from '@hotwired/stimulus';
import { expect } from '@open-wc/testing';
import { heardAnywhere } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { byId, show } from '../../support/browser/page.js';
import { clickedBy } from '../../support/browser/shortcuts.js';

describe('a Stimulus action', () => {
  let application, calls;
  beforeEach(async () => {
    calls = [];
    application = new Application();
    application.register(
      'list',
      class extends Controller {
        note({ type, detail }) {
          calls.push(detail.key ?? type);
        }
      },
    );
    await application.start();
  });
  afterEach(() => application.stop());

  const listenerWith = (keys, actions) =>
    show(
      `<hotkey-listener id="l" keys="${keys}" data-controller="list" data-action="${actions.map((action) => `${action}->list#note`).join(' ')}"></hotkey-listener>`,
    );

  it('hears two chords on one letter, as written', async () => {
    await listenerWith('ctrl+d, alt+d', ['keydown:ctrl+d', 'keydown:alt+d', 'keyup:ctrl+d']);
    await pressKeys('Control+d Alt+d d');
    expect(calls).to.eql(['ctrl+d', 'ctrl+d', 'alt+d']);
  });

  it('hears any spelling, on the window and the document too', async () => {
    await listenerWith('ctrl+d, esc, ctrl+., g ctrl+b', [
      'keydown:Control+D@window',
      'keydown:esc@document',
      'keydown:ctrl+.',
      'keydown:g_ctrl+b',
    ]);
    await pressKeys('Control+d Escape Control+. g Control+b');
    expect(calls).to.eql(['ctrl+d', 'escape', 'ctrl+.', 'g_ctrl+b']);
  });

  it('still hears after a morph has put the descriptor back', async () => {
    await listenerWith('ctrl+d', ['keydown:ctrl+d']);
    byId('l').dataset.action = 'keydown:ctrl+d->list#note';
    await pressKeys('Control+d');
    expect(calls).to.eql(['ctrl+d']);
  });

  it('keeps Stimulus’s own key filters, and the page’s own events', async () => {
    await listenerWith('', ['keydown.ctrl+b@window', 'keydown:mine']);
    expect(byId('l').dataset.action).to.equal('keydown.ctrl+b@window->list#note keydown:mine->list#note');
    await pressKeys('Control+b');
    expect(calls).to.eql(['keydown']);
  });
});

for (const keepsLoop of [false, true]) {
  describe(`a page for @github/hotkey, ${keepsLoop ? 'with' : 'without'} its install loop`, () => {
    it('fires each shortcut once', async () => {
      const root =
        await show(`<button id="a" data-hotkey="Control+b,Shift+?"></button><button id="b" data-hotkey="g c"></button>
        <button id="c" data-hotkey="x,,,y"></button><button id="d" data-hotkey="Control+d" data-hotkey-scope="field"></button><input id="field">`);
      const elements = keepsLoop ? [...root.querySelectorAll('[data-hotkey]')] : [];
      elements.forEach((element) => install(element));
      const paths = heardAnywhere('hotkey-fire', ({ detail }) => detail.path.join(' '));
      expect(await clickedBy('Control+b Shift+? g c , y')).to.eql(['a', 'a', 'b', 'c', 'c']);
      byId('field').focus();
      expect(await clickedBy('Control+d y')).to.eql(['d']);
      elements.forEach(uninstall);
      expect(paths).to.eql(['Control+b', 'Shift+?', 'g c', ',', 'y', 'Control+d']);
    });
  });
}
