import { expect } from '@open-wc/testing';
import { outputOf } from '#lib/layouts/layout.js';
import { listLayouts } from 'keyboard-elements';
import { loadLayout } from '#lib/layouts/load.js';
import { nameOf, showBoard } from '../../support/browser/board.js';
import { detailOf, heard } from '../../support/browser/events.js';
import { PATIENCE } from '../../support/until.js';

describe('every generated layout', () => {
  it('loads, and draws named caps with legends', async function () {
    this.timeout(10 * PATIENCE);
    const { board, findAll } = await showBoard('<key-board hidden></key-board>');
    const errors = heard(board, 'layout-error', detailOf);
    const changes = heard(board, 'layout-change', detailOf);
    const layouts = (await listLayouts()).slice(1);
    expect(layouts.length).to.be.above(577 + 80);

    for (const { id } of layouts) {
      board.layout = id;
      await board.ready;
      const caps = findAll('key-cap');
      expect(changes.at(-1).layout).to.equal(id);
      expect(caps.length, id).to.be.at.least(61);
      expect(caps.filter((cap) => !nameOf(cap)).length, `nameless caps on ${id}`).to.equal(0);
      const layout = await loadLayout(id);
      const blank = caps.filter(({ code, textContent }) => outputOf(layout, code) && !textContent);
      expect(blank.length, `blank caps on ${id}`).to.equal(0);
    }
    expect(errors).to.eql([]);
  });
});
