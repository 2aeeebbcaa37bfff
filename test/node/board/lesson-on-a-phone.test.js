import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hasCapsFor, isInReach, nextOnPhone } from '#lib/elements/key-board/features/lesson-phone.js';
import { LessonProgress } from '#lib/elements/key-board/features/lesson-progress.js';
import { outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { planNext } from '#lib/typing/plan.js';
import { readJson } from '../../../scripts/lib/files.mjs';
import { LEVELS, arrangeAny, languages } from '../../support/node/every-layout.js';
import { outputOfCap } from '../../support/node/reach.js';

const ALPHABETS = readJson('test/fixtures/alphabets/alphabets.json');
/** More than any character takes: a dead key and a letter, each with Shift and behind several pages. */
const MOST_TAPS = 16;

/** Taps what the lesson marks, to its end. Returns what was typed, and how often a cap had to be held. */
function obey(layout, text) {
  const pageOf = (page) => arrangeAny(layout, { size: 'phone', page }).caps;
  const phone = { layout, level: {}, caps: pageOf(0), letters: pageOf(0) };
  const progress = new LessonProgress(text, layout, (plan) => isInReach(phone, plan));
  let holds = 0;

  function tap() {
    const [cap] = nextOnPhone(phone, progress.plan, progress.nextPress);
    assert.ok(cap, `nothing is marked for ${progress.expected}`);
    if (cap.page !== undefined) phone.caps = pageOf(cap.page);
    else if (cap.code === 'ShiftLeft') phone.level = { shift: !phone.level.shift };
    else press(cap, !hasCapsFor(phone, progress.plan));
  }

  function press(cap, isHeld) {
    const output = isHeld ? { text: progress.expected, dead: false } : outputOfCap(layout, cap, phone.level);
    if (isHeld) holds++;
    assert.notEqual(progress.judge({ code: cap.code, ...output }, 0), 'mistake', `${layout.id}: ${progress.expected}`);
    phone.level = {};
  }

  for (let taps = 0; progress.plan; taps++) {
    assert.ok(taps < MOST_TAPS * (progress.position + 1), `no way to ${progress.expected}`);
    tap();
  }
  return { typed: progress.typed, holds };
}

function signsOf(layout) {
  const outputs = Object.keys(layout.keys).flatMap((code) => LEVELS.map((level) => outputOf(layout, code, level)));
  return outputs.filter((output) => output && !output.dead).map(({ text }) => text.normalize());
}

test('the marks lead to every letter and sign of every language, from page to page and back', () => {
  for (const layout of languages.filter(({ method }) => !method)) {
    const letters = ALPHABETS[layout.lang]?.split(' ') ?? [];
    const wanted = [...letters, ...signsOf(layout)].filter((text) => planNext(layout, text)?.text === text);
    // The spaces keep a mark from joining the letter before it.
    const text = wanted.join(' ');
    assert.equal(obey(layout, text).typed, text.normalize(), layout.id);
  }
});

test('a letter whose dead key the phone lacks is reached by holding a cap', async () => {
  assert.deepEqual(obey(await loadLayout('de'), 'aéb'), { typed: 'aéb', holds: 1 });
});

test('Tab, which a phone lacks, is passed over', async () => {
  assert.equal(obey(await loadLayout('en'), 'a\tb').typed, 'ab');
});
