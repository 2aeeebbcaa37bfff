import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { detailOf, heard } from '../../support/browser/events.js';
import { pressKeys, sendKeyEvent, tapKey } from '../../support/browser/keys.js';
import { until } from '../../support/until.js';

async function showLesson(text, attributes = 'layout="en"', field = '<input id="f">') {
  const shown = await showBoard(`${field}<key-board for="f" lesson="${text}" ${attributes}></key-board>`);
  const { board, findAll } = shown;
  shown.field.focus();
  return {
    ...shown,
    ends: heard(board, 'lesson-end', detailOf),
    /** What the field has, and what the lesson shows as typed. */
    async both() {
      await board.ready;
      const typed = findAll('.typed, .missed').map((run) => run.textContent);
      return [shown.field.value, typed.join('')];
    },
  };
}

describe('the field of a lesson', () => {
  for (const [way, presses] of [
    ['at once', 'h x Backspace e l l o'],
    ['after the next letter', 'h x e Backspace Backspace e l l o'],
    ['with no Backspace', 'h x e l l o'],
    ['with a Backspace too many', 'h x Backspace Backspace Backspace h e l l o'],
  ]) {
    it(`has the text, and one mistake is counted, when a typo is corrected ${way}`, async () => {
      const { both, ends } = await showLesson('hello');
      for (const key of presses.split(' ')) {
        await pressKeys(key);
        const [value, typed] = await both();
        expect(value, `after ${key}`).to.equal(typed);
      }
      expect([await both(), ends.map(({ mistakes }) => mistakes)]).to.eql([['hello', 'hello'], [1]]);
    });
  }

  it('does the same for caps, and tells of each step back', async () => {
    const { board, both, click } = await showLesson('hello');
    const steps = heard(board, 'lesson-progress', detailOf);
    for (const code of ['KeyH', 'KeyE', 'KeyX', 'Backspace']) await click(code);
    expect(await both()).to.eql(['he', 'he']);
    await click('Backspace');
    expect(await both()).to.eql(['h', 'h']);
    expect(steps.map(({ position }) => position)).to.eql([1, 2, 1]);
  });

  for (const attributes of ['layout="ru"', 'layout="ru" remap']) {
    it(`gets the board's letters from US keys, each counted once, with ${attributes}`, async () => {
      const { both, click, ends } = await showLesson('Да', attributes);
      await click('ShiftLeft');
      await pressKeys('l g f');
      expect([await both(), ends[0].mistakes]).to.eql([['Да', 'Да'], 1]);
    });
  }

  it('lets a Korean syllable grow, and takes it back whole', async () => {
    const { both, click, field } = await showLesson('가나다', 'layout="ko"');
    for (const code of ['KeyR', 'KeyK', 'KeyS']) await click(code);
    expect(field.value).to.equal('가ㄴ');
    await click('KeyK');
    expect(await both()).to.eql(['가나', '가나']);
    await click('Backspace');
    expect(await both()).to.eql(['가', '가']);
  });

  it('keeps a half-typed word through a typo, and shows it for keys that are not remapped', async () => {
    const { field } = await showLesson('tiếng', 'layout="vi+telex"');
    await pressKeys('t i e e q');
    expect(field.value).to.equal('tiê');
    await pressKeys('n g s');
    expect(field.value).to.equal('tiếng');
  });

  it("takes an accent and its letter in Firefox's order of events", async () => {
    const { both, field } = await showLesson('éa', 'layout="de"');
    function edit(value, inputType, isComposing) {
      field.value = value;
      field.dispatchEvent(new InputEvent('input', { bubbles: true, inputType, isComposing }));
    }
    sendKeyEvent('keydown', { code: 'Equal', key: 'Dead' });
    edit('´', 'insertCompositionText', true);
    sendKeyEvent('keydown', { code: 'KeyE', key: 'e', isComposing: true });
    edit('', 'insertCompositionText', true);
    field.dispatchEvent(new CompositionEvent('compositionend'));
    edit('', 'insertCompositionText', false);
    edit('é', 'insertText', false);
    expect(await both()).to.eql(['é', 'é']);
  });

  it('does not take a wrong first composition for a text of its own', async () => {
    const { both, field } = await showLesson('ab');
    field.value = 'ê';
    field.dispatchEvent(new InputEvent('input', { inputType: 'insertCompositionText', isComposing: true }));
    field.dispatchEvent(new CompositionEvent('compositionend'));
    tapKey({ code: 'KeyA', key: 'a' });
    expect(await both()).to.eql(['a', 'a']);
  });

  it('submits no form in mid-lesson, and follows its reset', async () => {
    const { both, field, find } = await showLesson('abc', '', '<form><input id="f"></form>');
    const submits = heard(field.form, 'submit', (event) => event.preventDefault());
    await pressKeys('a Enter b');
    expect([await both(), submits.length]).to.eql([['ab', 'ab'], 0]);
    field.form.reset();
    await until(() => find('mark').textContent === 'a');
  });

  it('takes the lesson back with it when its text is deleted, or reset by a script', async () => {
    const { both, field } = await showLesson('hello');
    await pressKeys('h e l');
    field.setSelectionRange(1, 3);
    await pressKeys('Backspace');
    expect(await both()).to.eql(['h', 'h']);
    field.value = '';
    await pressKeys('h');
    expect(await both()).to.eql(['h', 'h']);
  });

  it('takes nothing that was not typed', async () => {
    const { both } = await showLesson('hello');
    await pressKeys('h');
    document.execCommand('insertText', false, 'ello');
    expect(await both()).to.eql(['h', 'h']);
  });

  it('keeps a text of its own, but not an earlier try', async () => {
    const note = await showLesson('hi', '', '<input id="f" value="Note: ">');
    await pressKeys('x h');
    expect(note.field.value).to.equal('Note: h');
    note.page.remove();
    const retry = await showLesson('hi', '', '<input id="f" value="hi">');
    await pressKeys('h');
    expect(retry.field.value).to.equal('h');
  });

  it('keeps a text of its own when the layout that the lesson needs comes later', async () => {
    const { board, field } = await showLesson('да', 'layouts="en ru"', '<input id="f" value="Note: ">');
    board.layout = 'ru';
    await board.ready;
    await pressKeys('l');
    expect(field.value).to.equal('Note: д');
  });

  it('is empty for a lesson that starts as the last one ends', async () => {
    const { board, both } = await showLesson('ab');
    board.addEventListener('lesson-end', () => (board.lesson = 'cd'));
    await pressKeys('a b');
    expect(await both()).to.eql(['', '']);
    await pressKeys('c');
    expect(await both()).to.eql(['c', 'c']);
  });

  it('is free once the lesson is over', async () => {
    const { ends, field } = await showLesson('ab');
    await pressKeys('a b c Backspace Backspace x');
    expect([field.value, ends.length]).to.eql(['ax', 1]);
  });

  it("gets the keys that are pressed on the page, and none of another field's", async () => {
    const { both, field, page } = await showLesson('abc', '', '<input id="f"><input id="other">');
    field.blur();
    await pressKeys('a');
    page.querySelector('#other').focus();
    await pressKeys('b x');
    expect([await both(), page.querySelector('#other').value]).to.eql([['a', 'a'], 'bx']);
  });

  it('is left alone if it is for a password', async () => {
    const { field } = await showLesson('ab', '', '<input id="f" type="password">');
    await pressKeys('x y');
    expect(field.value).to.equal('xy');
  });

  it("follows a phone's own keyboard, whose keys are told only by their edits", async () => {
    const { both, ends, field, find } = await showLesson('hey');
    /** With no text, it is Backspace. */
    function edit(text) {
      const init = { key: 'Unidentified', keyCode: 229 };
      sendKeyEvent('keydown', init);
      const inputType = text ? 'insertText' : 'deleteContentBackward';
      field.dispatchEvent(new InputEvent('beforeinput', { bubbles: true, inputType, data: text }));
      field.value = text ? field.value + text : field.value.slice(0, -1);
      field.dispatchEvent(new InputEvent('input', { bubbles: true, inputType, data: text }));
      sendKeyEvent('keyup', init);
    }
    edit('h');
    await until(() => find('.typed'));
    edit('x');
    await until(() => find('mark.wrong'));
    expect(field.value).to.equal('h');
    edit();
    await until(() => !find('mark.wrong'));
    edit('e');
    await until(() => find('.typed')?.textContent === 'he');
    edit('y');
    await until(() => ends.length);
    expect([await both(), ends[0].mistakes]).to.eql([['hey', 'hey'], 1]);
  });
});
