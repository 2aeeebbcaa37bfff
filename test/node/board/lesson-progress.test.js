import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LessonProgress } from '#lib/elements/key-board/features/lesson-progress.js';
import { outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { loadMethods } from '#lib/typing/methods/table.js';

for (const tag of ['ko', 'ja']) await loadMethods(await loadLayout(tag));

/** Makes every press that the lesson asks for, one each `interval` ms, and returns their codes. */
function obey(progress, layout, interval = 100) {
  const codes = [];
  for (let press; (press = progress.nextPress); codes.push(press.code)) {
    const attempt = { code: press.code, text: '', dead: false, ...outputOf(layout, press.code, press) };
    assert.match(progress.judge(attempt, codes.length * interval), /typed|step/);
  }
  return codes;
}

for (const [tag, text, codes] of [
  ['en', 'a\r\nb', 'KeyA Enter KeyB'],
  ['en', 'a😀я b', 'KeyA Space KeyB'],
  ['de', 'e\u0301', 'Equal KeyE'],
  ['ko', '건', 'KeyR KeyJ KeyS'],
  ['ja', 'か', 'KeyK KeyA'],
]) {
  test(`the presses for ${JSON.stringify(text)} on ${tag}`, async () => {
    const layout = await loadLayout(tag);
    const progress = new LessonProgress(text, layout);
    assert.equal(obey(progress, layout).join(' '), codes);
    assert.equal(progress.report.position, progress.report.length);
  });
}

test('speed counts five characters as a word, from the first press to the last', async () => {
  const layout = await loadLayout('en');
  const progress = new LessonProgress('hello', layout);
  obey(progress, layout, 500);
  assert.deepEqual([progress.report.seconds, progress.report.wordsPerMinute], [2, 30]);
});

test('another way to the same text is no mistake', async () => {
  const progress = new LessonProgress('لا', await loadLayout('ar'));
  assert.equal(progress.judge({ code: 'KeyG', text: 'ل', dead: false }, 0), 'typed');
  assert.equal(progress.expected, 'ا');
});

const key = (text) => ({ code: `Key${text.toUpperCase()}`, text, dead: false });

test('speed leaves out what was passed over', async () => {
  const layout = await loadLayout('en');
  const progress = new LessonProgress('heяяяяяllo', layout);
  obey(progress, layout, 500);
  assert.deepEqual([progress.typed, progress.report.wordsPerMinute], ['hello', 30]);
});

test('Backspace takes back wrong keys and right ones in their order, and the mistakes stay counted', async () => {
  const progress = new LessonProgress('aяbc', await loadLayout('en'));
  for (const text of 'axyb') progress.judge(key(text), 0);
  const states = [];
  while (progress.canTakeBack) {
    progress.takeBack();
    states.push([progress.expected, progress.mistake?.text]);
  }
  assert.deepEqual(states, [
    ['b', 'y'],
    ['b', 'x'],
    ['b', undefined],
    ['a', undefined],
  ]);
  assert.deepEqual([progress.report.mistakes, progress.accuracy], [2, 50]);
});

test('a right accent ends the sign of a mistake, and Backspace then drops the accent', async () => {
  const progress = new LessonProgress('é', await loadLayout('de'));
  progress.judge(key('x'), 0);
  progress.judge({ code: 'Equal', text: '´', dead: true }, 0);
  assert.deepEqual([progress.mistake, progress.nextPress.code], [undefined, 'KeyE']);
  progress.takeBack();
  assert.equal(progress.nextPress.code, 'Equal');
});
