import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadLayout } from '#lib/layouts/load.js';
import { COURSES } from '../../../demo/course/courses.js';
import { plansFor } from '../../support/node/plans.js';
import { boardIn } from '../../support/pages/board.js';
import { openDemo, untilShown } from '../../support/pages/demo.js';
import { firedBy, pressKeys } from '../../support/pages/keys.js';
import { textOf, textsOf, violationsOn } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { PHONE, focusedId, touch } from '../../support/pages/touch.js';
import { advanceClock, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

const MINUTE = 60_000;
const BEST = 'Your best so far.';

const openCourse = (query = '', options) => openDemo(site, `/course.html${query}`, options);
const bestsOn = async (page) => (await textsOf(page, '.best')).filter(Boolean);

/** The presses of the lesson that is on the board, as `pressKeys` takes them. */
async function pressesDue(page) {
  await untilQuiet(page);
  const { layout, lesson } = await (await boardIn(page)).evaluate(({ layout, lesson }) => ({ layout, lesson }));
  const presses = plansFor(await loadLayout(layout), lesson).flatMap((plan) => plan.presses);
  return presses.map(({ code, shift }) => (shift ? `Shift+${code}` : code));
}

/** Types the lesson on a US keyboard. */
async function typeLesson(page, { minutes = 1, wrongKeys = [] } = {}) {
  const [first, ...rest] = await pressesDue(page);
  await pressKeys(page, [first, ...wrongKeys].join(' '));
  await advanceClock(page, minutes * MINUTE);
  await pressKeys(page, rest.join(' '));
}

for (const { lang, lessons } of COURSES) {
  test(`the whole ${lang} course is done by keyboard, with Enter between the lessons`, async () => {
    const page = await openCourse(`?language=${lang}`);
    for (const [index, { title }] of lessons.entries()) {
      await untilShown(page, '#title', `Lesson ${index + 1} of ${lessons.length}: ${title}`);
      await typeLesson(page);
      await pressKeys(page, 'Enter');
    }
    assert.equal(await textOf(page, '#outcome'), `${BEST} That was the last lesson.`);
    const flawless = (await bestsOn(page)).filter((text) => text.endsWith(' 0 mistakes'));
    assert.deepEqual([flawless.length, page.problems], [lessons.length, []]);
  });

  test(`the first ${lang} lesson is done by touch on a phone`, async () => {
    const page = await openCourse('', { viewport: PHONE, scheme: 'dark' });
    await page.tap(`#languages [lang=${lang}]`);
    for (const code of await pressesDue(page)) await touch(page, `key-board >>> key-cap[code=${code}]`);
    await untilShown(page, '#outcome', BEST);
    assert.deepEqual(await violationsOn(page), []);
    await page.tap('#next');
    await untilShown(page, '#title', `Lesson 2 of ${lessons.length}: Home row`);
  });
}

test('the best result is kept, and the next visit goes on from there', async () => {
  const page = await openCourse();
  // The lesson has 45 characters, which make nine words.
  await typeLesson(page, { wrongKeys: ['KeyZ'] });
  assert.deepEqual(await bestsOn(page), ['✓ 9 words a minute, 1 mistake']);

  await page.focus('#lessons button');
  await pressKeys(page, 'Enter');
  await untilShown(page, '#outcome', '');
  assert.equal(await focusedId(page), 'typed');
  await typeLesson(page, { minutes: 3 });
  assert.equal(await textOf(page, '#outcome'), 'Your best is 9 words a minute, 1 mistake.');

  const later = await openCourse();
  assert.match(await textOf(later, '#title'), /^Lesson 2 /);
  assert.deepEqual(await bestsOn(later), ['✓ 9 words a minute, 1 mistake']);
});

const BAD_STORAGE = {
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  damaged: () => {
    localStorage.setItem('typing-course:en/1', '{');
    localStorage.setItem('typing-course:en/2', '{"wordsPerMinute":"fast"}');
  },
};

for (const [state, prepare] of Object.entries(BAD_STORAGE)) {
  test(`the course works with storage that is ${state}`, async () => {
    const page = await openCourse('', { prepare });
    await typeLesson(page);
    assert.deepEqual([await bestsOn(page), page.problems], [['✓ 9 words a minute, 0 mistakes'], []]);
  });
}

test('an address names a lesson, and a wrong one gives the first', async () => {
  const page = await openCourse('?language=constructor&lesson=99');
  assert.match(await textOf(page, '#title'), /^Lesson 1 /);
  await page.click('#languages [lang=ru]');
  await page.click('#lessons li:nth-child(5) button');
  await page.reload();
  await untilShown(page, '#lessons [aria-current] .keys', 'м и т ь');
});

test('Arabic runs from right to left in the field and in the list', async () => {
  const page = await openCourse('?language=ar');
  const writingOf = (selector) => page.$eval(selector, (one) => [one.lang, getComputedStyle(one).direction]);
  assert.deepEqual(await writingOf('#typed'), ['ar', 'rtl']);
  assert.deepEqual(await writingOf('.keys'), ['ar', 'rtl']);
});

test("a learner's letters fire none of the site's shortcuts", async () => {
  const page = await openCourse();
  await page.click('h1');
  assert.deepEqual(await firedBy(page, 'g i g p g t'), []);
});
