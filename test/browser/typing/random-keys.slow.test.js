// A seeded random run of keys goes in twice, from the real keyboard and from ours. After each key, all must agree.
import { expect, fixtureCleanup, nextFrame } from '@open-wc/testing';
import { heard } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { focused } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';

const LENGTH = 45;
/** Engines differ in how much of a box's padding they show beside the caret. */
const PADDING = 4;

const TEXT = 'a m i w 7 Shift+W Space';
const ANYWHERE = `${TEXT} ${TEXT} Backspace Delete ArrowLeft ArrowRight Shift+ArrowLeft Home End Shift+Home Control+ArrowLeft`;
const LINE = `${ANYWHERE} Control+Backspace`;
/** In Firefox, real keys that go up or down keep a column that a script can't see, so none is among these. */
const LINES = `${ANYWHERE} Enter Enter Enter`;

const WORDS = 'one two three four five six seven';
const ROWS = Array(6).fill(WORDS);
const BOX = `font: 16px/20px monospace; width: 90px; height: 50px; padding: ${PADDING}px; overflow: auto`;

const SUBJECTS = {
  'an input': [`<input size="6" value="${WORDS}">`, LINE],
  'a password': [`<input type="password" size="4" value="${WORDS}">`, `${TEXT} Backspace ArrowLeft Home End`],
  // No Enter: WebKit centres a textarea's new line after a real one, and shows it at the edge after a script's.
  'a textarea': [`<textarea wrap="off" style="${BOX}">${ROWS.join('\n')}</textarea>`, ANYWHERE],
  'an editable element': [`<div contenteditable style="${BOX}; white-space: pre">${ROWS.join('<br>')}</div>`, LINES],
  'a textarea in a box that scrolls': [
    `<div style="${BOX}"><textarea wrap="off" rows="20" cols="60">${ROWS.join('\n')}</textarea></div>`,
    LINES,
  ],
};

/** The Park-Miller generator. */
function randomKeys(choices, seed) {
  const keys = choices.split(' ');
  let state = seed;
  return Array.from({ length: LENGTH }, () => {
    state = (state * 48271) % 2147483647;
    return keys[state % keys.length];
  });
}

function selectionIn(field) {
  if ('value' in field) return [field.selectionStart, field.selectionEnd];
  const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection();
  const offsetOf = (node, offset) => {
    const range = new Range();
    range.setStart(field, 0);
    range.setEnd(node, offset);
    return String(range).length;
  };
  return [offsetOf(anchorNode, anchorOffset), offsetOf(focusNode, focusOffset)];
}

async function play(markup, keys, press) {
  const field = await focused(markup);
  const events = heard(field, 'input change focus blur', ({ type, inputType, data }) => [type, inputType, data]);
  await pressKeys('End');
  const steps = [];
  for (const key of keys) {
    await press(key);
    // Firefox scrolls in the next frame.
    await nextFrame();
    await nextFrame();
    steps.push({
      state: { value: field.value ?? field.innerText, selection: selectionIn(field), events: events.splice(0) },
      scroll: [field, field.parentElement].flatMap(({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop]),
    });
  }
  fixtureCleanup();
  return steps;
}

describe('a random run of keys', () => {
  Object.entries(SUBJECTS).forEach(([name, [markup, choices]], index) => {
    it(`does the same from caps as from the real keyboard in ${name}`, async () => {
      const keys = randomKeys(choices, 2024 + index);
      const real = await play(markup, keys, pressKeys);
      const ours = await play(markup, keys, (await keyboardFor()).tap);
      expect(new Set(real.map(({ scroll }) => String(scroll))).size, 'places scrolled to').to.be.above(2);
      real.forEach(({ state, scroll }, step) => {
        const where = `after ${keys.slice(0, step + 1).join(' ')}`;
        expect(ours[step].state, where).to.deep.equal(state);
        const gap = Math.max(...scroll.map((position, axis) => Math.abs(position - ours[step].scroll[axis])));
        expect(gap, `scrolled to ${ours[step].scroll} for ${scroll} ${where}`).to.be.at.most(PADDING);
      });
    });
  });
});
