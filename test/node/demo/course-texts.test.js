import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadLayout } from '#lib/layouts/load.js';
import { COURSES } from '../../../demo/course/courses.js';
import { plansFor } from '../../support/node/plans.js';

const ALPHABETS = {
  en: 'abcdefghijklmnopqrstuvwxyz',
  ru: 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя',
  ar: 'ابتثجحخدذرزسشصضطظعغفقكلمنهويءآأؤإئةى',
};
const HOME_ROW = /^(Key[ASDFGHJKL]|Semicolon|Quote|Space)$/;

const keysOf = ({ keys }) => keys?.split(' ') ?? [];

function taughtBy(lessons) {
  const keys = lessons.flatMap(keysOf);
  const hasCapitals = lessons.some(({ teachesCapitals }) => teachesCapitals);
  const capitals = hasCapitals ? keys.map((key) => key.toUpperCase()) : [];
  return [' ', ...keys, ...capitals];
}

for (const { lang, lessons } of COURSES) {
  const layout = await loadLayout(lang);
  const piecesOf = ({ text }) => plansFor(layout, text).map((plan) => plan.text);

  test(`${lang}: the layout types each lesson with only the keys taught so far`, () => {
    for (const [index, lesson] of lessons.entries()) {
      const taught = taughtBy(lessons.slice(0, index + 1));
      const untaught = piecesOf(lesson).filter((piece) => !taught.includes(piece));
      assert.deepEqual(untaught, [], lesson.text);
    }
  });

  test(`${lang}: each lesson practises all of its new keys`, () => {
    for (const lesson of lessons) {
      const unused = keysOf(lesson).filter((key) => !piecesOf(lesson).includes(key));
      assert.deepEqual(unused, [], lesson.text);
    }
  });

  test(`${lang}: it starts on the home row, and teaches every letter and digit`, () => {
    const presses = lessons.slice(0, 3).flatMap(({ text }) => plansFor(layout, text).flatMap((plan) => plan.presses));
    const strays = presses.filter(({ code, shift }) => shift || !HOME_ROW.test(code));
    const taught = taughtBy(lessons);
    const missing = [...`${ALPHABETS[lang]}0123456789`].filter((character) => !taught.includes(character));
    assert.deepEqual([strays, missing], [[], []]);
  });
}
