// Each script runs in a frame of its own, so that nothing is defined before it.
import { expect, fixture } from '@open-wc/testing';
import { keyDown, keyUp, pressKeys } from '../support/browser/keys.js';
import { keysOn, loadFrame } from '../support/browser/page.js';
import { until } from '../support/until.js';

const tagFor = (name) => `<script nonce="once" src="/dist/${name}.js"></script>`;

const CONTENT = `
  <input type="checkbox" data-hotkey="g i"><key-cap keys="shift+d"></key-cap>
  <textarea id="note"></textarea><key-board layout="ru" for="note"></key-board>`;

async function windowWith(markup) {
  const frame = await fixture('<iframe width="700" height="400"></iframe>');
  const { contentWindow } = await loadFrame(frame, `<!doctype html><html lang="en">${markup}`);
  contentWindow.focus();
  return contentWindow;
}

async function expectContentToWork({ document }) {
  const [box, cap, note, board] = document.querySelectorAll('input, key-cap, textarea, key-board');
  await until(() => document.defaultView.customElements.get('hotkey-listener'));
  await until(() => board.ready && keysOn(cap).length);
  await board.ready;
  await pressKeys('g i');
  expect(box.checked).to.equal(true);
  expect(keysOn(cap)).to.eql(['Shift', 'D']);
  board.shadowRoot.querySelector('[code=KeyL]').click();
  await until(() => note.value);
  expect(note.value).to.equal('д');
}

describe('auto.js', () => {
  it('loads nothing until markup of ours is added', async () => {
    const page = await windowWith(`${tagFor('auto')}<p>Text</p>`);
    const chunks = () => page.performance.getEntriesByType('resource').filter(({ name }) => name.includes('/chunks/'));
    expect(chunks()).to.eql([]);
    expect(page.customElements.get('hotkey-listener')).to.equal(undefined);
    page.document.body.innerHTML = CONTENT;
    await expectContentToWork(page);
  });

  it('gives the names of the whole script from load()', async () => {
    const whole = await windowWith(tagFor('keyboard-elements'));
    const auto = await windowWith(tagFor('auto'));
    expect(await auto.KeyboardElements.load()).to.have.all.keys(Object.keys(whole.KeyboardElements));
  });

  it('works beside the small script', async () => {
    await expectContentToWork(await windowWith(tagFor('auto') + CONTENT + tagFor('hotkey-listener')));
  });
});

for (const name of ['auto', 'keyboard-elements']) {
  it(`a nonce on the tag of ${name}.js covers all that it downloads`, async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-once'">`;
    const page = await windowWith(`${policy}<script>window.isUnguarded = true;</script>${tagFor(name)}${CONTENT}`);
    expect(page.isUnguarded).to.equal(undefined);
    await expectContentToWork(page);
  });
}

describe('a cap agrees with the engine', () => {
  it('on the platform', async () => {
    const { document, KeyboardElements } = await windowWith(`${tagFor('keyboard-elements')}<body>`);
    KeyboardElements.hotkeys.configure({ platform: 'mac' });
    document.body.innerHTML = '<key-cap keys="mod+k"></key-cap>';
    const cap = document.querySelector('key-cap');
    await until(() => keysOn(cap).length);
    expect(keysOn(cap)).to.eql(['⌘', 'K']);
  });

  it('on when a sequence has timed out', async () => {
    const { document } = await windowWith(`${tagFor('keyboard-elements')}
      <input type="checkbox" data-hotkey="g i" data-hotkey-sequence-timeout="500"><key-cap keys="g i"></key-cap>`);
    const cap = document.querySelector('key-cap');
    async function look() {
      await cap.updateComplete;
      return cap.shadowRoot.innerHTML + cap.hasAttribute('pressed');
    }
    async function lookWhileHeld(key) {
      await keyDown(key);
      const seen = await look();
      await keyUp(key);
      return seen;
    }

    const unlit = await lookWhileHeld('i');
    expect(await lookWhileHeld('g')).not.to.equal(unlit);
    document.defaultView.clock.advance(500);
    await until(() => !document.defaultView.KeyboardElements.hotkeys.pending);
    expect(await lookWhileHeld('i')).to.equal(unlit);
    expect(document.querySelector('input').checked).to.equal(false);
  });
});
