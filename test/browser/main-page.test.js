// A page with all four elements, with the built script and the real Stimulus, in every engine.
import { Application, Controller } from '@hotwired/stimulus';
import { expect, oneEvent } from '@open-wc/testing';
import { keyDown, keyUp, pressKeys } from '../support/browser/keys.js';
import { clickOn } from '../support/browser/mouse.js';
import { show } from '../support/browser/page.js';

describe('one script tag, three elements and a Stimulus controller', () => {
  let removals, board, note, application;
  const cap = (code) => board.shadowRoot.querySelector(`key-cap[code=${code}]`);

  before(async () => {
    const script = Object.assign(document.createElement('script'), { src: '/dist/keyboard-elements.js' });
    await oneEvent(document.head.appendChild(script), 'load');
  });

  beforeEach(async () => {
    removals = 0;
    const page = await show(`
      <a href="#inbox" data-hotkey="g i">Inbox</a>
      <hotkey-listener keys="ctrl+d" data-controller="list" data-action="keydown:ctrl+d->list#remove">
        Press <key-cap keys="ctrl+d"></key-cap> to remove an item.
        <textarea id="note"></textarea>
        <key-board layout="ru" for="note"></key-board>
      </hotkey-listener>`);
    [note, board] = page.querySelectorAll('textarea, key-board');
    application = new Application();
    application.register(
      'list',
      class extends Controller {
        remove() {
          removals++;
        }
      },
    );
    await Promise.all([application.start(), board.ready]);
  });
  afterEach(() => application.stop());

  it('Ctrl+D reaches the action, on a US layout and on a Russian one', async () => {
    await pressKeys('Control+d');
    note.dispatchEvent(new KeyboardEvent('keydown', { key: 'в', code: 'KeyD', ctrlKey: true, bubbles: true }));
    expect(removals).to.equal(2);
  });

  it('g i follows the link', async () => {
    await pressKeys('g i');
    expect(location.hash).to.equal('#inbox');
  });

  it('the board shows Russian, lights a key, and types what is clicked', async () => {
    await keyDown('d');
    expect([cap('KeyD').textContent, cap('KeyD').pressed]).to.eql(['В', true]);
    await keyUp('d');
    for (const code of ['KeyL', 'KeyF']) await clickOn(cap(code));
    expect(note.value).to.equal('да');
  });
});
