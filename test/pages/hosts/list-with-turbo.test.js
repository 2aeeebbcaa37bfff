// An inbox as Rails would serve it, under the real Turbo and Stimulus.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { pressKeys } from '../../support/pages/keys.js';
import { moduleTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilEvent, untilIdle, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

const HOTWIRE = moduleTag(
  site,
  `import '@hotwired/turbo';
  import { Application, Controller } from '@hotwired/stimulus';
  Application.start().register('row', class extends Controller {
    star() { this.element.classList.toggle('starred'); }
  });`,
);

const row = (
  name,
  text = name,
) => `<tr id="${name}" data-hotkey-within data-controller="row" data-action="keydown:s->row#star">
  <td>${text}<td><form method="post" action="/mail/archive?name=${name}"><button data-hotkey="e">Archive</button></form></tr>`;
const rows = (names) => [...names].map((name) => row(name)).join('');
const table = (names) =>
  `<table id="table"><tbody id="mail" data-hotkey-next="j" data-hotkey-previous="k">${rows(names)}</tbody></table>`;
const stream = (action, target, content = '', attributes = '') =>
  `<turbo-stream action="${action}" target="${target}" ${attributes}><template>${content}</template></turbo-stream>`;

/** `answer` is how the server replies to Archive: with a stream, or with a redirect to the list. */
async function openInbox(script, { answer = 'stream', method = 'morph', frame = 'div' } = {}) {
  const inbox = { names: 'abcd' };
  const { routes } = site.site;
  const send = (response, type, body) => response.writeHead(200, { 'content-type': type }).end(body);
  const document = (body) => `<!doctype html><title>Mail</title><meta name="turbo-refresh-method" content="${method}">
    ${site.script(script)}${HOTWIRE}<body data-hotkey-stimulus>${body}<a href="/mail/other" data-hotkey="o">Other</a>`;
  routes['/mail/list'] = (_, response) =>
    send(response, 'text/html', document(`<${frame} id="frame">${table(inbox.names)}</${frame}>`));
  routes['/mail/other'] = (_, response) => send(response, 'text/html', document(table('wxyz')));
  routes['/mail/archive'] = ({ url }, response) => {
    const name = url.at(-1);
    inbox.names = inbox.names.replace(name, '');
    if (answer === 'stream') send(response, 'text/vnd.turbo-stream.html', stream('remove', name));
    else response.writeHead(303, { location: '/mail/list' }).end();
  };
  const page = await site.visit('/mail/list');
  await untilQuiet(page);
  return { page, inbox };
}

async function focusOf(page) {
  await untilIdle(page);
  return page.evaluate(() => document.activeElement.id || document.activeElement.localName);
}

async function render(page, markup) {
  await page.evaluate((markup) => window.Turbo.renderStreamMessage(markup), markup);
  await page.waitForFunction(() => !document.querySelector('turbo-stream'));
}

async function assertGoesOn(page, next) {
  await pressKeys(page, 'j s');
  assert.deepEqual(await page.$$eval('.starred', (all) => all.map(({ id }) => id)), [next]);
  assert.deepEqual(page.problems, []);
}

for (const script of ['auto', 'keyboard-elements']) {
  describe(`with ${script}.js`, () => {
    const ANSWERS = {
      'a stream': {},
      'a morphing refresh': { answer: 'redirect' },
      'a new body': { answer: 'redirect', method: 'replace' },
      'a frame': { answer: 'redirect', frame: 'turbo-frame' },
    };
    for (const [kind, settings] of Object.entries(ANSWERS)) {
      test(`rows are archived one after another, when the server answers with ${kind}`, async () => {
        const { page, inbox } = await openInbox(script, settings);
        await pressKeys(page, 'j j');
        const trail = [];
        for (const name of 'bcd') {
          await pressKeys(page, 'e');
          await page.waitForFunction((name) => !document.querySelector(`#${name}, [aria-busy]`), {}, name);
          trail.push(await focusOf(page));
        }
        assert.deepEqual([trail, inbox.names], [['c', 'd', 'a'], 'a']);
        await assertGoesOn(page, 'a');
      });
    }

    const MORPH = 'method="morph"';
    const STREAMS = [
      ['replaces the row', stream('replace', 'b', row('b', 'Read')), 'b', 'c'],
      ['morphs the row', stream('replace', 'b', row('b', 'Read'), MORPH), 'b', 'c'],
      ['puts the row first', stream('prepend', 'mail', row('b')), 'b', 'a'],
      ['adds a row after it', stream('after', 'b', row('x')), 'b', 'x'],
      ['updates all rows', stream('update', 'mail', rows('xacd')), 'c', 'd'],
      ['morphs the rows into another order', stream('update', 'mail', rows('dcba'), MORPH), 'b', 'a'],
      ['morphs the row away', stream('update', 'mail', rows('xacd'), MORPH), 'c', 'd'],
      ['replaces the table', stream('replace', 'table', table('xabd')), 'b', 'd'],
    ];
    for (const [kind, markup, successor, next] of STREAMS) {
      test(`a stream that ${kind} leaves the focus on ${successor}`, async () => {
        const { page } = await openInbox(script);
        await pressKeys(page, 'j j');
        await render(page, markup);
        assert.equal(await focusOf(page), successor);
        await assertGoesOn(page, next);
      });
    }

    test('a list on the next page does not take the focus, and one from the cache works', async () => {
      const { page } = await openInbox(script);
      await pressKeys(page, 'j j');
      await untilEvent(page, 'turbo:load', () => pressKeys(page, 'o'));
      assert.equal(await focusOf(page), 'body');
      await untilEvent(page, 'turbo:load', () => page.evaluate(() => history.back()));
      await assertGoesOn(page, 'a');
    });
  });
}
