import { expect, nextFrame } from '@open-wc/testing';
import { on } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { focusName, list, row, rows, showList } from '../../support/browser/lists.js';
import { byId, show } from '../../support/browser/page.js';
import { clickedBy } from '../../support/browser/shortcuts.js';
import { until } from '../../support/until.js';

const remove = (ids) => ids.split(' ').forEach((id) => byId(id).remove());
const nameless = (texts) => [...texts].map((text) => `<li data-hotkey-within>${text}</li>`).join('');

async function focusAfter(change) {
  change();
  await nextFrame();
  return focusName();
}

describe('with the focus on the second of a, b, c and d, it is on', () => {
  const CHANGES = [
    ['c when its row is removed', () => remove('b')],
    ['d when the next goes too', () => remove('a b c')],
    ['a when all below go too', () => remove('d c b')],
    ['nothing when all go', () => byId('list').replaceChildren()],
    ['c when its row is hidden', () => (byId('b').hidden = true)],
    ['d when the next is hidden', () => ((byId('c').style.display = 'none'), remove('b'))],
    ['b when its row is replaced', () => (byId('b').outerHTML = row('b'))],
    ['x when another takes its place', () => (byId('b').outerHTML = row('x'))],
    ['b when its row is moved', () => byId('list').append(byId('b'))],
    ['b when its row loses its tabindex', () => byId('b').removeAttribute('tabindex')],
    ['b when all are drawn anew in another order', () => (byId('list').innerHTML = rows('x d c b a'))],
    ['c when all others are drawn anew', () => (byId('list').innerHTML = rows('x y a c d'))],
    ['b when the list is replaced', () => (byId('list').outerHTML = list(rows('x a b c')))],
    ['c when the list is replaced without it', () => (byId('list').outerHTML = list(rows('c d')))],
    ['b when the list is moved', () => byId('out').after(byId('list'))],
    ['nothing when another list comes instead', () => (byId('list').outerHTML = list(rows('x y'), 'id="other"'))],
    ['out when the page puts it there', () => (remove('b'), byId('out').focus())],
    ['nothing when the page takes it away', () => byId('b').blur()],
  ];
  for (const [title, change] of CHANGES) {
    it(title, async () => {
      await show(`${list(rows('a b c d'))}<button id="out"></button>`);
      await pressKeys('j j');
      expect(await focusAfter(change)).to.equal(title.split(' ')[0]);
    });
  }
});

describe('the focus in a list', () => {
  it('lets one key archive row after row', async () => {
    await showList(rows('a b c'));
    on(byId('list'), 'click', ({ target }) => target.parentNode.remove());
    expect(await clickedBy('j j e e e e')).to.eql(['archive-b', 'archive-c', 'archive-a']);
  });

  it('goes by position among rows and lists that have no ids', async () => {
    const root = await show(list(nameless('abc'), ''));
    await pressKeys('j j');
    expect(await focusAfter(() => (root.innerHTML = list(nameless('xyz'), '')))).to.equal('y');
    expect(await focusAfter(() => (document.activeElement.outerHTML = nameless('w')))).to.equal('w');
  });

  it('is not taken by a row that came earlier', async () => {
    await showList(rows('a b c'));
    await pressKeys('j j');
    await focusAfter(() => byId('b').insertAdjacentHTML('beforebegin', row('x')));
    expect(await focusAfter(() => remove('b'))).to.equal('c');
  });

  it('stays away once the visitor has left', async () => {
    await showList(rows('a b c'));
    await pressKeys('j j');
    await focusAfter(() => byId('b').blur());
    expect(await focusAfter(() => remove('b'))).to.equal('nothing');
  });

  it("goes from a button to its like in the row's successor, but to a neighbour as a whole", async () => {
    await showList(rows('a b c'));
    byId('archive-a').focus();
    expect(await focusAfter(() => (byId('a').outerHTML = row('a')))).to.equal('archive-a');
    expect(await focusAfter(() => remove('a'))).to.equal('b');
  });

  it('goes to the row when its button is disabled or removed', async () => {
    await showList(rows('a b'));
    byId('archive-a').focus();
    expect(await focusAfter(() => (byId('archive-a').disabled = true))).to.equal('a');
    byId('archive-b').focus();
    expect(await focusAfter(() => remove('archive-b'))).to.equal('b');
  });

  it('stays in a field whose row is replaced, so that typing fires nothing', async () => {
    const withFields = '<li id="a" data-hotkey-within><input><input><i data-hotkey="e"></i></li>';
    await showList(withFields);
    byId('a').children[1].focus();
    await focusAfter(() => (byId('a').outerHTML = withFields));
    expect(await clickedBy('e')).to.eql([]);
    expect(byId('a').children[1].value).to.equal('e');
  });

  it('does not go to a neighbour in the middle of a word', async () => {
    await showList(`<li id="a" data-hotkey-within><input id="note"></li>${row('b')}`);
    byId('note').focus();
    await pressKeys('h');
    await focusAfter(() => remove('a'));
    expect(await clickedBy('e')).to.eql([]);
    expect(await clickedBy('j e')).to.eql(['archive-b']);
  });

  it('goes to the row that replaces its own form', async () => {
    await showList(`<li id="a" data-hotkey-within><input id="note"></li>${row('b')}`);
    byId('note').focus();
    await pressKeys('h');
    expect(await focusAfter(() => (byId('a').outerHTML = row('a')))).to.equal('a');
  });

  it('comes back from a dialog that has removed its row', async () => {
    await show(`${list(rows('a b c'))}<dialog id="ask"><button id="yes">Yes</button></dialog>`);
    await pressKeys('j j');
    expect(await focusAfter(() => byId('ask').showModal())).to.equal('yes');
    remove('b');
    byId('ask').close();
    await until(() => focusName() === 'c');
  });

  it('comes back from a dialog that returns no focus, unless the page has put it elsewhere', async () => {
    await show(`${list(rows('a b'))}<p id="ask" role="dialog" tabindex="-1"></p><button id="out"></button>`);
    await pressKeys('j j');
    await focusAfter(() => byId('ask').focus());
    byId('ask').hidden = true;
    await until(() => focusName() === 'b');
    await focusAfter(() => ((byId('ask').hidden = false), byId('ask').focus()));
    await focusAfter(() => ((byId('ask').hidden = true), byId('out').focus()));
    await nextFrame();
    expect(focusName()).to.equal('out');
  });

  it('goes to the list around when an inner one has no row left', async () => {
    await showList(`<li id="a" data-hotkey-within>a ${list(rows('x y'), '')}</li>`);
    byId('archive-x').focus();
    expect(await focusAfter(() => remove('x'))).to.equal('y');
    expect(await focusAfter(() => remove('y'))).to.equal('a');
  });
});
