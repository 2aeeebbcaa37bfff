import { expect, fixture } from '@open-wc/testing';
import { Remapper } from '#lib/typing/remap.js';
import { heard, heardAnywhere } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { focused, frameWith } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';
import { until } from '../../support/until.js';

const times = (count, keys) => Array(count).fill(keys).join(' ');

/** Padding and a line's leading may stay hidden. */
const SLACK = 12;
const hiddenAtEnd = (box) => box.scrollWidth - box.clientWidth - Math.abs(box.scrollLeft);
const hiddenBelow = (box) => box.scrollHeight - box.clientHeight - box.scrollTop;

describe('the caret stays in view', () => {
  for (const [attributes, layout, key] of [
    ...['text', 'search', 'password', 'email', 'number'].map((type) => [`type="${type}"`, 'en', '8']),
    ['dir="rtl"', 'he', 'a'],
    ['dir="rtl" lang="en"', 'en', 'm'],
    ['dir="ltr"', 'he', 'a'],
    ['dir="auto"', 'ar', 's'],
    ['style="padding: 0 30px; letter-spacing: 3px; text-align: center"', 'en', 'm'],
    ['style="zoom: 1.5"', 'en', 'm'],
    ['style="transform: scale(0.5)"', 'en', 'm'],
    ['lang="ko"', 'ko', 'r k'],
  ]) {
    it(`at both ends of <input ${attributes}>`, async () => {
      const field = await focused(`<input ${attributes}>`);
      field.style.width = '80px';
      const keyboard = await keyboardFor(layout);
      keyboard.tap(times(30, key));
      await until(() => field.scrollLeft && hiddenAtEnd(field) < SLACK, 'typing');
      keyboard.tap('Home');
      await until(() => Math.abs(field.scrollLeft) < SLACK, 'Home');
      keyboard.tap('Shift+End');
      await until(() => hiddenAtEnd(field) < SLACK, 'Shift+End');
    });
  }

  for (const markup of [
    '<textarea rows="2" cols="8"></textarea>',
    '<textarea rows="2" cols="8" dir="rtl" style="scroll-behavior: smooth"></textarea>',
    '<div contenteditable style="width: 80px; height: 40px; overflow: auto"></div>',
  ]) {
    it(`on wrapped and on empty lines of ${markup}`, async () => {
      const field = await focused(markup);
      const keyboard = await keyboardFor();
      for (const keys of [times(15, 'm m m Space') + ' m', times(4, 'Enter')]) {
        keyboard.tap(keys);
        await until(() => field.scrollTop && hiddenBelow(field) < SLACK, keys);
      }
      keyboard.tap('Control+Home');
      await until(() => field.scrollTop < SLACK, 'Control+Home');
    });
  }

  for (const markup of ['<input>', '<textarea></textarea>', '<div contenteditable></div>']) {
    it(`when the page has been scrolled away from ${markup}`, async () => {
      const field = await focused(`${markup}<div style="height: 300vh"></div>`);
      scrollTo(0, innerHeight);
      (await keyboardFor()).tap('a');
      await until(() => field.getBoundingClientRect().top > -SLACK);
    });
  }

  it('in a frame, and in the page around it', async () => {
    const frame = await frameWith('<!doctype html><body contenteditable>');
    frame.style.marginBottom = '300vh';
    const keyboard = await keyboardFor('en', { field: () => frame });
    keyboard.tap(times(20, 'a Enter'));
    await until(() => frame.contentWindow.scrollY > 100, 'the frame');
    scrollTo(0, innerHeight);
    keyboard.tap('a');
    await until(() => frame.getBoundingClientRect().bottom > 0, 'the page');
  });

  it('under remap', async () => {
    const field = await focused('<input size="3">');
    const keyboard = await keyboardFor('ru');
    const remapper = new Remapper(keyboard);
    field.addEventListener('keydown', (event) => remapper.take(event));
    await pressKeys(times(12, 'i'));
    await until(() => field.scrollLeft && hiddenAtEnd(field) < SLACK);
  });

  it('with no sign of leaving the field', async () => {
    await focused('<input size="3">');
    const events = heardAnywhere('blur focus focusin focusout change');
    (await keyboardFor()).tap(times(20, 'm'));
    expect(events).to.deep.equal([]);
  });

  it('and undo takes back as much as in a field that need not scroll', async () => {
    const left = [];
    for (const size of [3, 60]) {
      const field = await focused(`<input size="${size}">`);
      (await keyboardFor()).tap(`${times(20, 'i')} Control+z`);
      left.push(field.value);
    }
    expect(left[0]).to.equal(left[1]);
  });

  it('without scrolling a box that a fixed field has left', async () => {
    const box = await fixture(`<div style="height: 30px; overflow: auto">
      <input style="position: fixed; top: 200px"><div style="height: 900px"></div></div>`);
    box.firstElementChild.focus();
    const scrolls = heard(box, 'scroll');
    (await keyboardFor()).tap('a');
    expect([box.scrollTop, scrolls]).to.deep.equal([0, []]);
  });
});
