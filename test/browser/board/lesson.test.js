import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { clock } from '../../support/browser/each-test.js';
import { detailOf, heard, warningsOf } from '../../support/browser/events.js';
import { pressKeys, tapKey } from '../../support/browser/keys.js';
import { clickOn } from '../../support/browser/mouse.js';
import { isOpen, openIn, popUpIn } from '../../support/browser/pop-up.js';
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

  it('shows a mistake on the cap and in the text, by shape as well as colour, until it is put right', async () => {
    const { cap, click, codes, find } = await showLesson('ab', 'layout="en"');
    await click('KeyX');
    expect(codes('[part~=mistake]')).to.eql(['KeyX']);
    expect(getComputedStyle(cap('KeyX')).outlineStyle).to.equal('dashed');
    expect(getComputedStyle(find('mark')).textDecorationStyle).to.equal('wavy');
    expect([find('mark').textContent, find('mark').dataset.typed]).to.eql(['a', 'x']);
    await click('KeyA');
    expect([codes('[part~=mistake]'), find('mark.wrong'), find('.missed').textContent]).to.eql([[], null, 'a']);
  });

  it('strikes out what the layout lacks', async () => {
    const { click, find, findAll } = await showLesson('aяb😀c', 'layout="en"');
    await click('KeyA KeyB');
    const textsOf = (selector) => findAll(selector).map((run) => run.textContent);
    expect(textsOf('.typed')).to.eql(['a', 'b']);
    expect(textsOf('.skipped')).to.eql(['я', '😀']);
    expect(getComputedStyle(find('.skipped')).textDecorationLine).to.equal('line-through');
  });

  it('ends with the speed and the accuracy, in the same room, and goes again by keyboard', async () => {
    const { board, field, find } = await showBoard('<input id="f"><key-board for="f" lesson="hello"></key-board>');
    const height = board.offsetHeight;
    field.focus();
    await pressKeys('h x e l l');
    clock.advance(2000);
    await pressKeys('o');
    await board.ready;
    expect(find('[part=result]').innerText.match(/.+/g)).to.eql(['Words a minute: 30', 'Accuracy: 83%', 'Try again']);
    expect(board.offsetHeight).to.be.closeTo(height, 1);

    await pressKeys('Tab Enter');
    await board.ready;
    expect([find('[part=result]'), field.value, document.activeElement]).to.eql([null, '', field]);
    await pressKeys('h e l l o');
    await board.ready;
    expect(find('[part=result]').textContent).to.contain('Accuracy: 100%');
  });

  it('warns, and has no result, for a text of which the layout types nothing', async () => {
    const warnings = await warningsOf(async () => {
      const { find } = await showLesson('да', 'layout="en"');
      expect([find('[part=result]'), find('.skipped').textContent]).to.eql([null, 'да']);
    });
    expect(warnings.join()).to.contain('no key for any of the lesson');
  });

  it("takes the Enter and Space that work a page's button for no mistake", async () => {
    const { board, page } = await showBoard('<button>Start</button><key-board lesson="a"></key-board>');
    const mistakes = heard(board, 'lesson-mistake', detailOf);
    page.querySelector('button').focus();
    await pressKeys('Enter Space x');
    expect(mistakes.map(({ text }) => text)).to.eql(['x']);
  });

  for (const [layout, text] of [
    ['en', 'A{1}~b!'],
    ['de', 'Süß: 5 € @'],
    ['ru', 'Ёж, № 1?'],
    ['pl', 'Żółć'],
    ['hi', 'नमस्ते 1।'],
  ]) {
    it(`can be finished on a phone by its marks alone: ${text}`, async () => {
      const markup = `<input id="f"><key-board for="f" size="phone" layout="${layout}" lesson="${text}"></key-board>`;
      const { board, field, findAll } = await showBoard(markup);
      const ends = heard(board, 'lesson-end', detailOf);
      for (let taps = 0; taps < 60 && !ends.length; taps++) {
        const marked = findAll('[part~=next]');
        (marked.find(({ code }) => code === 'ShiftLeft') ?? marked[0]).click();
        await board.ready;
      }
      expect([field.value, ends[0]?.mistakes]).to.eql([text, 0]);
    });
  }

  it('asks for a long press where a phone lacks the dead key', async () => {
    const { hint, next } = await showLesson('é', 'layout="de" size="phone"');
    expect([next(), hint()]).to.eql([['KeyE'], 'hold the key']);
  });

  it('goes again in a pop-up, which stays open', async () => {
    const { board, field } = await openIn('<input data-key-board data-key-board-lesson="ab">');
    await pressKeys('a x b');
    await board.ready;
    expect(field.value).to.equal('ab');
    await clickOn(board.shadowRoot.querySelector('[part=result] button'));
    await pressKeys('a');
    expect([field.value, isOpen()]).to.eql(['a', true]);
  });

  it('goes on where it was when its pop-up opens again', async () => {
    const { field } = await openIn('<input data-key-board="ru" data-key-board-lesson="фыва">');
    await pressKeys('a s Escape');
    await until(() => !isOpen());
    await pressKeys('ArrowDown');
    await popUpIn();
    await pressKeys('d');
    expect(field.value).to.equal('фыв');
  });

  it('keeps a right Space from scrolling a page that has no field', async () => {
    await showLesson('a b', '');
    const allowed = [' ', 'a', ' '].map((key) => tapKey({ key, code: key === ' ' ? 'Space' : 'KeyA' }));
    expect(allowed).to.eql([true, true, false]);
  });

  it('shows whole words of a long text, and a full page at its end', async () => {
    const { board, find } = await showLesson('asdfghj '.repeat(20).trim(), '');
    const shown = () => find('.text').textContent.trim().split(' ');
    for (const key of board.lesson) {
      expect([...new Set(shown())]).to.eql(['asdfghj']);
      tapKey({ key, code: key === ' ' ? 'Space' : `Key${key.toUpperCase()}` });
      await board.updateComplete;
    }
    expect(shown().length).to.be.at.least(15);
  });

  it("takes WebKitGTK's ^ for the dead one of French's two", async () => {
    const { next } = await showLesson('ê', 'layout="fr"');
    tapKey({ key: 'Unidentified', code: 'Unidentified', keyCode: 229 });
    document.body.dispatchEvent(new InputEvent('beforeinput', { data: '^', isComposing: true }));
    await until(() => next().join() === 'KeyE');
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
