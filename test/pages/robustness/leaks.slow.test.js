import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pressKeys } from '../../support/pages/keys.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilDrawn } from '../../support/pages/waiting.js';

const site = await siteForTests();

/** Keeps count of the timers that are running, and of the observers that are observing. */
const BOOKKEEPING = `<script>
  const timers = new Set(), observers = new Set();
  for (const [start, stop] of [['setTimeout', 'clearTimeout'], ['setInterval', 'clearInterval'], ['requestAnimationFrame', 'cancelAnimationFrame']]) {
    const [begin, end] = [window[start].bind(window), window[stop].bind(window)];
    window['untracked' + start] = begin;
    window[start] = (run, ...rest) => {
      const id = begin((...args) => (start === 'setInterval' || timers.delete(start + id), run(...args)), ...rest);
      timers.add(start + id);
      return id;
    };
    window[stop] = (id) => (timers.delete(start + id), end(id));
  }
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) { observers.add(this); observe.apply(this, args); };
    prototype.disconnect = function () { observers.delete(this); disconnect.call(this); };
  }
  window.running = () => ({ timers: timers.size, observers: observers.size });
</script>`;

const ELEMENTS = {
  'hotkey-listener': `<hotkey-listener keys="ctrl+d" exclusive swallow storage="k"><script type="application/json">{"commands": {"a": "b"}}</script>
    <a data-hotkey="g i" data-action="keydown:ctrl+d->a#b"></a></hotkey-listener>`,
  'key-cap':
    '<key-cap keys="a"></key-cap><key-cap command="a"></key-cap><key-cap live></key-cap><span data-key-cap="b"></span>',
  'key-board':
    '<key-board for="field" layout="de" size="phone" theme="3d" lesson="é" remap hotkeys editable></key-board>',
  'a custom pad and the twins':
    '<key-board><key-cap code="KeyA"></key-cap></key-board><input data-key-board="ru"><p data-key-board data-key-board-size="numpad"></p>',
  'hotkey-help': '<hotkey-help editable hints></hotkey-help><hotkey-help inline></hotkey-help>',
  'badges, platforms and the twin of help':
    '<hotkey-help badges platform="mac"></hotkey-help><key-cap command="a" platform="mac"></key-cap><p data-hotkey-help></p>',
};

/** Runs in the page. */
async function addAndRemove(markup, rounds) {
  const main = document.querySelector('main');
  const settle = (element) => element.ready ?? element.updateComplete;
  for (let round = 0; round < rounds; round++) {
    main.innerHTML = markup;
    await Promise.all([...main.children].map(settle));
    await Promise.all(
      [...main.children]
        .flatMap(({ shadowRoot }) => [...(shadowRoot?.querySelectorAll('key-board') ?? [])])
        .map(settle),
    );
    main.querySelector('key-board')?.shadowRoot.querySelector('[code=ShiftLeft]')?.click();
    main.replaceChildren();
    await Promise.resolve();
  }
  for (let frame = 0; frame < 2; frame++) await new Promise(window.untrackedrequestAnimationFrame);
  return { ...window.running(), bindings: KeyboardElements.hotkeys.list().length };
}

for (const [name, markup] of Object.entries(ELEMENTS)) {
  test(`${name}, added and removed 1,000 times, leaves no node, listener, observer or timer`, async () => {
    const page = await site.show(`${BOOKKEEPING}${site.script()}<input id="field"><main></main>`);
    const session = await page.createCDPSession();
    async function leftAfter(rounds) {
      const running = await page.evaluate(addAndRemove, markup, rounds);
      // The first collection frees the elements, and the second what they held.
      for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      return { ...running, nodes, jsEventListeners };
    }
    const first = await leftAfter(3);
    assert.deepEqual(await leftAfter(1000), { ...first, timers: 0, bindings: 0 });
    assert.deepEqual(page.problems, []);
  });
}

test('an idle page runs no timer, before and after it is used', async () => {
  const markup = Object.values(ELEMENTS).join('').replace('exclusive swallow', '');
  const page = await site.show(`${BOOKKEEPING}${site.script()}<input id="field">${markup}`);
  await untilDrawn(page);
  const timers = () => page.evaluate(() => window.running().timers);
  assert.equal(await timers(), 0);
  await pressKeys(page, 'x Control+d g');
  assert.equal(await timers(), 1);
  await pressKeys(page, 'Escape');
  assert.equal(await timers(), 0);
});
