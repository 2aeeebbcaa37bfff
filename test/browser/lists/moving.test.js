import { expect } from '@open-wc/testing';
import { heard, heardAnywhere, on, warningsOf } from '../../support/browser/events.js';
import { pressKeys, sendKeyEvent } from '../../support/browser/keys.js';
import { focusName, list, row, rows, showList, trailOf } from '../../support/browser/lists.js';
import { clickOn } from '../../support/browser/mouse.js';
import { attachShadow, boxOf, byId, show } from '../../support/browser/page.js';
import { clickedBy, send } from '../../support/browser/shortcuts.js';

describe('data-hotkey-next and data-hotkey-previous', () => {
  it('move the focus from row to row, and stop at the ends', async () => {
    await showList(rows('a b c'));
    expect(await trailOf('j k j j j k')).to.equal('a a b c c b');
    expect(await clickedBy('e')).to.eql(['archive-b']);
  });

  it('add no stop for Tab, and leave a tabindex or a link as it is', async () => {
    await showList(`${row('a')}${row('b', 'tabindex="0"')}<a id="c" href="#c" data-hotkey-within>c</a>`);
    expect(await trailOf('j j j')).to.equal('a b c');
    expect(['a', 'b', 'c'].map((id) => byId(id).getAttribute('tabindex'))).to.eql(['-1', '0', null]);
  });

  it('repeat when held, while the key of a row does not', async () => {
    await showList(rows('a b c d'));
    for (const key of ['j', 'e']) {
      for (const repeat of [false, true, true]) sendKeyEvent('keydown', { key, repeat });
      sendKeyEvent('keyup', { key });
    }
    expect(await clickedBy('x')).to.eql(['archive-c']);
  });

  for (const hiding of ['hidden', 'inert', 'aria-hidden="true"', 'style="visibility: hidden"', 'data-hotkey-ignore']) {
    it(`pass over a row with ${hiding}`, async () => {
      await showList(row('a', hiding) + row('b') + row('c', hiding) + row('d') + row('e', hiding));
      expect(await trailOf('j j j k k')).to.equal('b d d b b');
    });
  }

  it('go through groups, past closed ones, and on from a heading', async () => {
    await showList(
      `<div>${rows('a b')}</div><details><summary id="heading">More</summary>${row('c')}</details>${row('d')}`,
    );
    expect(await trailOf('j j j')).to.equal('a b d');
    for (const [key, name] of Object.entries({ j: 'd', k: 'b' })) {
      byId('heading').focus();
      expect(await trailOf(key)).to.equal(name);
    }
  });

  it('go on from a control in a row, and from a row that is clicked', async () => {
    await showList(rows('a b c d'));
    byId('archive-a').focus();
    expect(await trailOf('j')).to.equal('b');
    await clickOn(byId('c'));
    expect(await trailOf('j')).to.equal('d');
  });

  it('follow rows that come and are sorted', async () => {
    await showList(rows('a b'));
    await pressKeys('j');
    byId('list').insertAdjacentHTML('beforeend', row('c'));
    byId('list').append(byId('b'));
    send('j');
    expect(focusName()).to.equal('c');
  });

  for (const role of ['option', 'row', 'treeitem', 'menuitem']) {
    it(`are not kept by a row whose role is ${role}`, async () => {
      const items = ['a', 'b', 'c'].map((name) => row(name, `role="${role}"`)).join('');
      await show(`<ul role="grid" data-hotkey-next="j, down">${items}</ul>`);
      expect(await trailOf('j j ArrowDown')).to.equal('a b c');
    });
  }

  it('reach a row that has no box of its own', async () => {
    const item = (name) => `<div style="display: contents" data-hotkey-within><b id="${name}">${name}</b></div>`;
    await showList(item('a') + item('b'));
    expect(await trailOf('j j k')).to.equal('a b a');
  });

  it('work in a shadow root inside a listener', async () => {
    const host = document.createElement('div');
    const root = attachShadow(host, list(rows('a b')));
    (await show('<hotkey-listener></hotkey-listener>')).firstChild.append(host);
    await pressKeys('j j');
    expect(root.activeElement.id).to.equal('b');
  });

  it('announce themselves on the list, and can be cancelled', async () => {
    await showList(rows('a b'));
    const events = heard(byId('list'), 'keydown:j keydown:k');
    on(byId('list'), 'keydown:k', (event) => event.preventDefault());
    expect(await trailOf('j j k')).to.equal('a b b');
    expect(events).to.eql(['keydown:j', 'keydown:j', 'keydown:k']);
  });

  it('report wrong keys, and keep the other direction', async () => {
    const errors = heardAnywhere('hotkey-error', ({ detail }) => detail.message);
    await warningsOf(() => show(`<ul data-hotkey-next="ctrl+" data-hotkey-previous="k">${rows('a b')}</ul>`));
    byId('archive-b').focus();
    expect(await trailOf('k')).to.equal('a');
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('ctrl+');
  });
});

describe('coming into a list', () => {
  const names = Array.from({ length: 30 }, (_, index) => `r${index}`);
  const showScrolling = () =>
    show(`<style>li { height: 40px }</style>
      ${list(rows(names.join(' ')), 'id="list" style="height: 120px; overflow: auto; scroll-behavior: smooth"')}`);

  it('scrolls each row into view at once, and no further', async () => {
    await showScrolling();
    await pressKeys('j j j j j');
    expect(boxOf(byId('r4')).bottom).to.be.closeTo(boxOf(byId('list')).bottom, 1);
    await pressKeys('k k k');
    expect(boxOf(byId('r1')).top).to.be.closeTo(boxOf(byId('list')).top, 1);
  });

  it('starts at the first row in view', async () => {
    await showScrolling();
    byId('list').scrollTo({ top: 400, behavior: 'instant' });
    expect(await trailOf('j')).to.equal('r10');
  });

  it('goes back to the row that it was on, or to its successor', async () => {
    await show(`${list(rows('a b c'))}<button id="out"></button>`);
    await pressKeys('j j');
    byId('out').focus();
    expect(await trailOf('j')).to.equal('b');
    byId('out').focus();
    byId('b').remove();
    expect(await trailOf('j')).to.equal('c');
  });
});

describe('several lists', () => {
  it('give the keys to the one with the focus, or else to the first that has rows to show', async () => {
    await show(list('', '') + list(rows('h'), 'hidden') + list(rows('a b'), '') + list(rows('c d'), ''));
    expect(await trailOf('j j j')).to.equal('a b b');
    byId('archive-c').focus();
    expect(await trailOf('j k k')).to.equal('d c c');
  });

  it('keep their rows apart when one is inside a row of another', async () => {
    const inner = `<ul data-hotkey-next="n">${rows('x y')}</ul>`;
    await showList(`<li id="a" data-hotkey-within>${inner}</li>${row('b')}`);
    expect(await trailOf('j n n j k')).to.equal('a x y b a');
  });
});
