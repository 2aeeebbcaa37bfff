import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { detailOf, heard } from '../../support/browser/events.js';
import { pressKeys, tapKey } from '../../support/browser/keys.js';
import { until } from '../../support/until.js';

async function showLesson(text, attributes) {
  const shown = await showBoard(`<key-board lesson="${text}" ${attributes}></key-board>`);
  return { ...shown, next: () => shown.codes('[part~=next]'), hint: () => shown.find('.hint').textContent };
}

describe('a lesson', () => {
  it("marks the next cap, the other hand's Shift, and the finger", async () => {
    const { click, hint, next } = await showLesson('Hi', 'layout="en"');
    expect([next(), hint()]).to.eql([['KeyH', 'ShiftLeft'], 'right index finger']);
    await click('ShiftLeft KeyH');
    expect([next(), hint()]).to.eql([['KeyI'], 'right middle finger']);
  });

  it('asks for a dead key, then its letter, and again for both after a slip', async () => {
    const { click, next } = await showLesson('é', 'layout="de"');
    expect(next()).to.eql(['Equal']);
    await click('Equal');
    expect(next()).to.eql(['KeyE']);
    await click('KeyX');
    expect(next()).to.eql(['Equal']);
  });

  it('reports progress, mistakes by key and the end, for real keys by position', async () => {
    const { board, next } = await showLesson('да', 'layout="ru"');
    const [steps, mistakes, ends] = ['progress', 'mistake', 'end'].map((name) =>
      heard(board, `lesson-${name}`, detailOf),
    );
    await pressKeys('l Control+b g f f');
    expect(steps.map(({ position }) => position)).to.eql([1, 2]);
    expect(mistakes).to.have.length(1);
    expect(mistakes[0]).to.include({ code: 'KeyG', text: 'п', expected: 'а', expectedCode: 'KeyF' });
    expect(ends).to.have.length(1);
    expect(ends[0]).to.deep.include({ length: 2, mistakes: 1, mistakesByKey: { KeyF: 1 } });
    expect(next()).to.eql([]);
  });

  it('follows an accent and its letter where WebKitGTK reports neither key', async () => {
    const { board, next } = await showLesson('éa', 'layout="de"');
    const mistakes = heard(board, 'lesson-mistake', detailOf);
    async function insert(init, nextCode) {
      tapKey({ key: 'Unidentified', code: 'Unidentified', keyCode: 229 });
      document.body.dispatchEvent(new InputEvent('beforeinput', init));
      await until(() => next().join() === nextCode, `${nextCode} to be next`);
    }
    await insert({ data: '´', isComposing: true }, 'KeyE');
    await insert({ data: 'é' }, 'KeyA');
    expect(mistakes).to.eql([]);
  });

  it('asks for the key that switches the script, where the text mixes two', async () => {
    const { click, next } = await showLesson('aか', 'layout="ja"');
    expect(next()).to.eql(['KanaMode']);
    await click('KanaMode KanaMode');
    expect(next()).to.eql(['KeyA']);
  });

  it('asks for Caps Lock to go off when it is in the way', async () => {
    const { click, next } = await showLesson('a', '');
    await click('CapsLock');
    expect(next()).to.eql(['CapsLock']);
  });

  it("leads to a phone's symbols and back", async () => {
    const { click, find, next } = await showLesson('1a', 'size="phone"');
    expect(next()).to.eql(['Symbols']);
    await click('Symbols');
    expect(find('[part~=next]').textContent).to.equal('1');
    await click('Digit1');
    expect(next()).to.eql(['Letters']);
  });

  it('starts afresh with another text, and leaves nothing when it is removed', async () => {
    const { board, click, find, next } = await showLesson('ab', '');
    await click('KeyA');
    board.lesson = 'cd';
    await board.ready;
    expect(next()).to.eql(['KeyC']);
    board.removeAttribute('lesson');
    await board.ready;
    expect([next(), find('[part=lesson]'), find('[aria-current]')]).to.eql([[], null, null]);
  });
});
