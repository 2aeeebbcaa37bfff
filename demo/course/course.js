// Chooses the lesson. The board teaches it.
import { COURSES } from './courses.js';
import { bestOf, describeResult, offerResult } from './results.js';

const byId = (id) => document.getElementById(id);
const board = document.querySelector('key-board');
const field = byId('typed');
const next = byId('next');

const asked = new URLSearchParams(location.search);
let course = COURSES.find(({ lang }) => lang === asked.get('language')) ?? COURSES[0];
let lesson = course.lessons[Number(asked.get('lesson')) - 1] ?? firstUnfinishedOf(course);

function numberOf(wanted, { lessons } = course) {
  return lessons.indexOf(wanted) + 1;
}

function idOf(wanted, within = course) {
  return `${within.lang}/${numberOf(wanted, within)}`;
}

function firstUnfinishedOf(within) {
  return within.lessons.find((one) => !bestOf(idOf(one, within))) ?? within.lessons[0];
}

function languageButtonFor(choice) {
  const button = document.createElement('button');
  button.lang = choice.lang;
  button.textContent = choice.name;
  button.addEventListener('click', () => {
    course = choice;
    goTo(firstUnfinishedOf(choice));
  });
  return button;
}

function rowFor(choice) {
  const row = byId('lesson-row').content.cloneNode(true);
  const best = bestOf(idOf(choice));
  row.querySelector('.name').textContent = `${numberOf(choice)}. ${choice.title}`;
  Object.assign(row.querySelector('.keys'), { textContent: choice.keys ?? '', lang: course.lang, dir: course.dir });
  row.querySelector('.best').textContent = best ? `✓ ${describeResult(best)}` : '';
  const button = row.querySelector('button');
  if (choice === lesson) button.setAttribute('aria-current', 'step');
  button.addEventListener('click', () => goTo(choice));
  return row;
}

function drawLessons() {
  byId('lessons').replaceChildren(...course.lessons.map(rowFor));
}

/** Once a lesson has an outcome, Enter leads on, so that the hands can stay where they are. */
function showOutcome(text) {
  const leadsOn = !!text && !next.hidden;
  byId('outcome').value = text;
  next.querySelector('key-cap').hidden = !leadsOn;
  if (leadsOn) next.dataset.hotkey = 'enter';
  else delete next.dataset.hotkey;
}

function draw() {
  for (const button of byId('languages').children) button.setAttribute('aria-pressed', button.lang === course.lang);
  byId('title').textContent = `Lesson ${numberOf(lesson)} of ${course.lessons.length}: ${lesson.title}`;
  Object.assign(field, { lang: course.lang, dir: course.dir, value: '' });
  next.hidden = lesson === course.lessons.at(-1);
  showOutcome('');
  drawLessons();
  board.setAttribute('layout', course.lang);
  board.setAttribute('lesson', lesson.text);
}

async function goTo(choice) {
  // A board starts afresh only when its text changes.
  if (choice === lesson) {
    board.removeAttribute('lesson');
    await board.ready;
  }
  lesson = choice;
  history.replaceState(null, '', `?language=${course.lang}&lesson=${numberOf(lesson)}`);
  draw();
  field.focus({ preventScroll: true });
  await board.ready;
  byId('practice').scrollIntoView({ block: 'nearest' });
}

board.addEventListener('lesson-progress', () => showOutcome(''));
board.addEventListener('lesson-end', ({ detail }) => {
  const result = { wordsPerMinute: Math.round(detail.wordsPerMinute), mistakes: detail.mistakes };
  const isBest = offerResult(idOf(lesson), result);
  const verdict = isBest ? 'Your best so far.' : `Your best is ${describeResult(bestOf(idOf(lesson)))}.`;
  showOutcome(next.hidden ? `${verdict} That was the last lesson.` : verdict);
  drawLessons();
});
next.addEventListener('click', () => goTo(course.lessons[course.lessons.indexOf(lesson) + 1]));

byId('languages').append(...COURSES.map(languageButtonFor));
draw();
field.focus({ preventScroll: true });
