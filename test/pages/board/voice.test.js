import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cap, showBoards } from '../../support/pages/board.js';
import { pressKeys } from '../../support/pages/keys.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

/** A minute of silence, as 8-bit WAV. */
function silence() {
  const samples = Buffer.alloc(8000 * 60, 128);
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  header.writeUInt32LE(36 + samples.length, 4);
  [16, 0x10001, 8000, 8000, 0x80001].forEach((value, index) => header.writeUInt32LE(value, 16 + index * 4));
  header.writeUInt32LE(samples.length, 40);
  return Buffer.concat([header, samples]);
}

/** A headless browser has no voices, so the page notes what it is asked to say, play and stop. */
const LOG = `<script>
  window.log = [];
  speechSynthesis.speak = ({ text, lang }) => log.push(lang + ': ' + text);
  speechSynthesis.cancel = () => log.push('cancel');
  const { play, pause } = Audio.prototype;
  const nameOf = ({ src }) => decodeURI(src.split('/audio/')[1]);
  Audio.prototype.play = function () {
    return play.call(this).then(() => log.push('play ' + nameOf(this)));
  };
  Audio.prototype.pause = function () {
    if (!this.error) log.push('pause ' + nameOf(this));
    pause.call(this);
  };
</script>`;

async function logOf(page, length) {
  await page.waitForFunction((wanted) => window.log.length >= wanted, {}, length);
  return page.evaluate(() => window.log);
}

test('speech that has failed is not cancelled later, which would cut the page off', async () => {
  const page = await showBoards(
    site,
    `${LOG}<key-board speak></key-board><script>
    speechSynthesis.speak = (utterance) => {
      log.push(utterance.text);
      utterance.dispatchEvent(new Event('error'));
    };
  </script>`,
  );
  await pressKeys(page, 'a b');
  assert.deepEqual(await logOf(page, 2), ['a', 'b']);
});

test('`speak` says real and clicked keys in their language, and each cuts off the last', async () => {
  const page = await showBoards(site, `${LOG}<key-board layout="ru" speak></key-board>`);
  await pressKeys(page, 'd');
  await page.$eval(cap('Slash'), (key) => key.click());
  assert.deepEqual(await logOf(page, 3), ['ru: в', 'cancel', 'ru: точка']);
});

test('`sounds` tries the recording, then the English one, then speech', async () => {
  site.site.routes['/audio/'] = ({ url }, response) => {
    const exists = ['/audio/ru/в.wav', '/audio/en/period.wav'].includes(decodeURI(url));
    response.writeHead(exists ? 200 : 404, { 'content-type': 'audio/wav' }).end(exists ? silence() : '');
  };
  const page = await showBoards(site, `${LOG}<key-board layout="ru" sounds="/audio/{lang}/{name}.wav"></key-board>`);
  await pressKeys(page, 'd');
  await logOf(page, 1);
  await pressKeys(page, 'Slash');
  await logOf(page, 3);
  await pressKeys(page, 'f');
  const expected = ['play ru/в.wav', 'pause ru/в.wav', 'play en/period.wav', 'pause en/period.wav', 'ru: а'];
  assert.deepEqual(await logOf(page, 5), expected);
  assert.deepEqual(
    page.problems.filter((problem) => !problem.includes('404')),
    [],
  );
});

test('a password is not spoken', async () => {
  const page = await showBoards(site, `${LOG}<input type="password"><input id="name"><key-board speak></key-board>`);
  await page.type('[type=password]', 'abc');
  await page.$eval(cap('KeyD'), (key) => key.click());
  await page.type('#name', 'z');
  assert.deepEqual(await logOf(page, 1), ['en: z']);
});

test('a browser with no speech is silent', async () => {
  const page = await showBoards(site, '<script>delete window.speechSynthesis</script><key-board speak></key-board>');
  await pressKeys(page, 'a b');
  assert.deepEqual(await page.evaluate(() => typeof speechSynthesis), 'undefined');
  assert.deepEqual(page.problems, []);
});
