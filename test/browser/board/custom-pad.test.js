import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { showBoard } from '../../support/browser/board.js';
import { keyDown, keyUp, pressKeys } from '../../support/browser/keys.js';
import { until } from '../../support/until.js';

const DIGITS = [...'1234567890'].map((digit) => `<key-cap>${digit}</key-cap>`);

async function showPad(children, attributes = '') {
  const shown = await showBoard(`<input id="f"><key-board for="f" ${attributes}>${children}</key-board>`);
  const caps = () => [...shown.board.querySelectorAll('key-cap')];
  await Promise.all(caps().map((cap) => cap.updateComplete));
  const rows = () => {
    const byTop = Map.groupBy(caps(), (cap) => cap.getBoundingClientRect().top);
    return [...byTop.values()].map((row) => row.map((cap) => cap.textContent).join(''));
  };
  return { ...shown, caps: caps(), rows };
}

describe('a custom pad', () => {
  it('draws its children in place of a layout, and they type their text', async () => {
    const { caps, codes, field, rows } = await showPad(DIGITS.join(''));
    caps[3].click();
    caps[9].click();
    expect([codes(''), rows(), field.value]).to.eql([[], ['123', '456', '789', '0'], '40']);
  });

  it("is the same with WordPress's <br> after every cap", async () => {
    const { rows } = await showPad(`<br>\n${DIGITS.join('<br>\n')}<br>\n`);
    expect(rows()).to.eql(['123', '456', '789', '0']);
  });

  it('takes its rows from <br>, or from `columns`', async () => {
    const { board, rows } = await showPad(DIGITS.toSpliced(4, 0, '<br>').join(''));
    expect(rows()).to.eql(['1234', '567890']);
    board.setAttribute('columns', 5);
    await board.ready;
    expect(rows()).to.eql(['12345', '67890']);
  });

  it("gives a cap with a code the board's legend, level and name", async () => {
    const markup = '<key-cap code="ShiftLeft"></key-cap><key-cap code="Digit3"></key-cap>';
    const { board, caps, field } = await showPad(markup, 'layout="ru"');
    caps[0].click();
    await board.ready;
    await caps[1].updateComplete;
    expect(caps[1].shadowRoot.textContent).to.equal('№');
    expect(caps[1].shadowRoot.querySelector('[aria-label]').lang).to.equal('ru');
    caps[1].click();
    expect(field.value).to.equal('№');
  });

  it('presses the keys of a `keys` cap, and runs a `command`', async () => {
    const ran = [];
    const bindings = [
      hotkeys.bind('ctrl+k', () => void ran.push('keys')),
      hotkeys.bind('f2', () => void ran.push('command'), { command: 'rename' }),
    ];
    const { caps, field } = await showPad('<key-cap keys="ctrl+k">Find</key-cap><key-cap command="rename"></key-cap>');
    for (const cap of caps) cap.click();
    for (const binding of bindings) binding.unbind();
    expect([ran, field.value, hotkeys.held]).to.eql([['keys', 'command'], '', []]);
  });

  it('lights with the real key, and works by keyboard', async () => {
    const { caps, field } = await showPad(DIGITS.join(''));
    field.focus();
    await keyDown('5');
    expect(caps.filter((cap) => cap.pressed)).to.eql([caps[4]]);
    await keyUp('5');
    await pressKeys('Tab ArrowDown Enter');
    expect(field.value).to.equal('54');
  });

  it('takes over from the layout with its first cap, and gives way with its last', async () => {
    const { board, codes, field } = await showPad('');
    board.innerHTML = DIGITS[0];
    await board.ready;
    board.firstChild.click();
    expect([codes(''), field.value]).to.eql([[], '1']);
    board.replaceChildren();
    await board.ready;
    expect(codes('')).to.include('KeyQ');
  });

  it('follows new children, and mends caps that morphing has stripped', async () => {
    const { board, caps, rows } = await showPad(DIGITS.slice(0, 3).join(''));
    for (const cap of caps) for (const name of cap.getAttributeNames()) cap.removeAttribute(name);
    await until(() => caps.every((cap) => cap.role === 'button'));
    board.insertAdjacentHTML('beforeend', DIGITS[3]);
    await until(() => board.lastChild.role === 'button');
    expect(rows()).to.eql(['123', '4']);
  });
});
