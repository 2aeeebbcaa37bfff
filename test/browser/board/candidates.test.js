import { expect } from '@open-wc/testing';
import { nameOf, showBoard } from '../../support/browser/board.js';
import { heard } from '../../support/browser/events.js';
import { keyDown, keyUp, pressKeys } from '../../support/browser/keys.js';
import { clickOn } from '../../support/browser/mouse.js';
import { loadFrame, valueOf } from '../../support/browser/page.js';
import { isOpen, openIn } from '../../support/browser/pop-up.js';

const NI_HAO = 'KeyN KeyI KeyH KeyA KeyO';

/** A pinyin board after some markup, whose first field has the focus. */
async function showPinyin(markup, attributes = '') {
  const shown = await showBoard(`${markup}<key-board layout="zh" ${attributes}></key-board>`);
  shown.field.focus();
  const textsOf = (part) => shown.findAll(`[part=${part}]`).map(({ textContent }) => textContent);
  return { ...shown, pending: () => textsOf('pending')[0], candidates: () => textsOf('candidate') };
}

const FIELDS = ['<input>', '<textarea></textarea>', '<div contenteditable></div>'];

describe('candidates', () => {
  it('show on a board of constant height, and a click puts one in the field as one edit', async () => {
    const { board, field, click, find, pending, candidates } = await showPinyin('<input>');
    const { offsetHeight } = board;
    const edits = [];
    field.oninput = () => edits.push(field.value);
    await click(NI_HAO);
    expect([pending(), candidates()[0], board.offsetHeight]).to.eql(['nihao', '你好', offsetHeight]);
    expect(find('[role=listbox] > [role=option][aria-selected=true]').lang).to.equal('zh-Hans');
    await clickOn(find('[part=candidate]'));
    expect([edits, pending(), candidates(), board.offsetHeight]).to.eql([['你好'], '', [], offsetHeight]);
    expect(document.activeElement === field).to.equal(true);
  });

  it('turn their pages', async () => {
    const { board, click, find, candidates } = await showPinyin('<input>', 'size="phone"');
    await click('KeyY KeyI');
    const first = candidates();
    find('.next').click();
    await board.ready;
    expect(candidates().filter((text) => !first.includes(text))).to.have.length(first.length);
    find('.previous').click();
    await board.ready;
    expect([candidates(), find('.previous').getAttribute('aria-disabled')]).to.eql([first, 'true']);
  });

  it('are all shown on a narrow board before the page turns', async () => {
    const { board, click, find, findAll, candidates } = await showPinyin('<input>', 'size="phone" style="width:320px"');
    await click('KeyS KeyH KeyI');
    const first = candidates();
    const seen = new Set();
    for (let step = 0; step < first.length && candidates()[0] === first[0]; step++) {
      const list = find('[role=listbox]').getBoundingClientRect();
      for (const option of findAll('[role=option]')) {
        const { left, right } = option.getBoundingClientRect();
        if (left > list.left - 1 && right < list.right + 1) seen.add(option.textContent);
      }
      find('.next').click();
      await board.ready;
    }
    expect([...seen]).to.eql(first);
    expect(candidates()[0]).not.to.equal(first[0]);
  });

  for (const markup of FIELDS) {
    it(`are each undone whole in ${markup}`, async () => {
      const { field, click } = await showPinyin(markup);
      await click(`Digit1 ${NI_HAO} Space ${NI_HAO} Space Digit2`);
      const steps = [valueOf(field)];
      for (let count = 0; count < 3; count++) {
        document.execCommand('undo');
        steps.push(valueOf(field));
      }
      expect(steps).to.eql(['1你好你好2', '1你好你好', '1你好', '1']);
    });

    it(`are committed at the caret of ${markup} when a script moves the focus`, async () => {
      const { page, field, click } = await showPinyin(`${markup}<input id="next">`, 'size="tkl"');
      const next = page.querySelector('#next');
      await click(`Digit1 Digit2 ArrowLeft ${NI_HAO}`);
      const events = heard(field, 'focus blur');
      next.focus();
      expect([events, document.activeElement.id]).to.eql([['blur'], 'next']);
      await pressKeys('x');
      expect([valueOf(field), next.value]).to.eql(['1你好2', 'x']);
    });
  }

  it("are in the field before the page's blur listeners run", async () => {
    const { field, click } = await showPinyin('<input>');
    const saved = [];
    field.onblur = () => saved.push(field.value);
    await click(NI_HAO);
    field.blur();
    expect(saved).to.eql(['你好']);
  });

  it('are cut at maxlength, which pending letters do not count against', async () => {
    const { field, click } = await showPinyin('<input maxlength="3">');
    await click(`${NI_HAO} Space ${NI_HAO} Space`);
    expect(field.value).to.equal('你好你');
  });

  it('can be chosen by a keyboard user who is on the caps', async () => {
    const { field, cap, find, pending } = await showPinyin('<input id="word">', 'for="word"');
    cap('KeyA').focus();
    await pressKeys('Enter');
    expect([pending(), field.value]).to.eql(['a', '']);
    const second = find('[part=candidate]:nth-child(2)').textContent;
    find('[part=candidate][tabindex="0"]').focus();
    await pressKeys('ArrowRight Enter');
    expect([field.value, document.activeElement.id]).to.eql([second, 'word']);
  });
});

describe('pending text', () => {
  const FORM = '<form><input name="word"><button>Send</button></form>';

  for (const [way, leave] of Object.entries({
    'requestSubmit()': ({ field }) => field.form.requestSubmit(),
    "a script's click on the button": ({ page }) => page.querySelector('button').click(),
    'a real Enter with no remap': () => pressKeys('Enter'),
  })) {
    it(`is sent with its form by ${way}`, async () => {
      const shown = await showPinyin(FORM);
      const sent = [];
      shown.field.form.onsubmit = (event) => {
        event.preventDefault();
        sent.push(new FormData(event.target).get('word'));
      };
      await shown.click(NI_HAO);
      await leave(shown);
      expect(sent).to.eql(['你好']);
    });
  }

  for (const [way, leave] of Object.entries({
    'blur()': ({ field }) => field.blur(),
    'a real Tab': () => pressKeys('Tab'),
    'a chord': () => pressKeys('Control+m'),
    'another layout': ({ board }) => board.setAttribute('layout', 'ru'),
    "the board's removal": ({ board }) => board.remove(),
    'a dialog that closes': ({ page }) => page.querySelector('dialog').close(),
    'a modal dialog that opens': ({ page }) => page.querySelector('#modal').showModal(),
  })) {
    it(`is committed by ${way}`, async () => {
      const shown = await showPinyin(`<dialog open>${FORM}</dialog><dialog id="modal"><button>OK</button></dialog>`);
      await shown.click(NI_HAO);
      const changed = new Promise((resolve) => (shown.field.oninput = resolve));
      await leave(shown);
      await changed;
      expect(shown.field.value).to.equal('你好');
    });
  }

  it('goes into its own field in a frame, when the page around takes the focus', async () => {
    const { page, field, click } = await showPinyin('<input><iframe id="frame"></iframe>', 'for="frame"');
    const frame = page.querySelector('iframe');
    await loadFrame(frame, '<input>');
    await click(NI_HAO);
    field.focus();
    expect([frame.contentDocument.querySelector('input').value, field.value]).to.eql(['你好', '']);
    expect(document.activeElement === field).to.equal(true);
  });
});

describe('pinyin on the real keyboard', () => {
  it('keeps its keys from shortcuts, forms and dialogs while text is pending', async () => {
    const { page, field } = await showPinyin('<dialog><form><input></form></dialog>', 'remap');
    const dialog = page.querySelector('dialog');
    const seen = new Set();
    dialog.showModal();
    for (const type of ['keydown', 'keypress']) page.addEventListener(type, ({ key }) => seen.add(key));
    page.addEventListener('keyup', ({ key }) => key.length > 1 && seen.add(key));
    field.form.onsubmit = () => !seen.add('submit');
    await pressKeys('n i Escape o k Enter n i h a o x Backspace 1');
    expect([field.value, dialog.open, [...seen]]).to.eql(['ok你好', true, ['Process']]);
  });

  it('switches to Latin at a tap on Shift, which a bar shows', async () => {
    const { board, field, find, findAll } = await showPinyin('<input>', 'remap size="bar"');
    await pressKeys('n i Shift');
    await board.ready;
    expect([findAll('key-cap').length, find('.mode').getAttribute('aria-pressed')]).to.eql([0, 'false']);
    await keyDown('Shift');
    await pressKeys('A');
    await keyUp('Shift');
    await pressKeys('b');
    find('.mode').click();
    await pressKeys('n i h a o Space');
    expect(field.value).to.equal('niAb你好');
  });

  it('drops its letters at Escape before the pop-up closes', async () => {
    const { field, closeButton } = await openIn('<input data-key-board="zh" data-key-board-remap>');
    await pressKeys('n i Escape n i h a o');
    expect(isOpen()).to.equal(true);
    closeButton.click();
    expect([field.value, isOpen()]).to.eql(['你好', false]);
  });
});

describe("a method's legends", () => {
  for (const size of ['compact', 'phone']) {
    it(`are on the caps of size ${size} and name them, until the mode key is pressed`, async () => {
      const { cap, click, legends } = await showBoard(`<key-board layout="zh-TW" size="${size}"></key-board>`);
      expect([legends('KeyQ')[0], legends('Digit1')[0], nameOf(cap('KeyQ'))]).to.eql(['ㄆ', 'ㄅ', 'ㄆ']);
      await click('ModeChange');
      expect(legends('KeyQ')[0].toLowerCase()).to.equal('q');
    });
  }
});
