import { expect, waitUntil } from '@open-wc/testing';
import { nameOf, show } from './support.js';

it('takes the script of a POSIX locale', async () => {
  const { legends } = await show('<div lang="sr_RS@latin"><key-board></key-board></div>');
  expect(legends('KeyA')).to.deep.equal(['A']);
});

describe("a user's own rows", () => {
  const rows = [[{ code: 'KeyA', main: 'ф' }, 'Space']];

  async function boardWith(layout) {
    const shown = await show('<key-board lang="ru_RU"></key-board>');
    shown.board.layout = layout;
    await shown.board.ready;
    return shown;
  }

  it("take the board's lang, and follow it", async () => {
    const { board, find, cap } = await boardWith(rows);
    expect([find('.keys').lang, nameOf(cap('Space')).toLowerCase()]).to.deep.equal(['ru-RU', 'пробел']);
    board.lang = 'uk';
    await waitUntil(() => find('.keys').lang === 'uk');
  });

  it('keep a lang of their own', async () => {
    const { find } = await boardWith({ lang: 'bg', rows });
    expect(find('.keys').lang).to.equal('bg');
  });
});
