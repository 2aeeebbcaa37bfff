import { expect } from '@open-wc/testing';
import { nameOf, showBoard } from '../../support/browser/board.js';
import { until } from '../../support/until.js';

it('takes the script of a POSIX locale', async () => {
  const { legends } = await showBoard('<div lang="sr_RS@latin"><key-board></key-board></div>');
  expect(legends('KeyA')).to.deep.equal(['A']);
});

describe("a user's own rows", () => {
  const rows = [[{ code: 'KeyA', main: 'ф' }, 'Space']];

  async function boardWith(layout) {
    const shown = await showBoard('<key-board lang="ru_RU"></key-board>');
    shown.board.layout = layout;
    await shown.board.ready;
    return shown;
  }

  it("take the board's lang, and follow it", async () => {
    const { board, find, cap } = await boardWith(rows);
    expect([find('.keys').lang, nameOf(cap('Space')).toLowerCase()]).to.deep.equal(['ru-RU', 'пробел']);
    board.lang = 'uk';
    await until(() => find('.keys').lang === 'uk');
  });

  it('keep a lang of their own', async () => {
    const { find } = await boardWith({ lang: 'bg', rows });
    expect(find('.keys').lang).to.equal('bg');
  });
});
