import { expect } from '@open-wc/testing';
import { heard } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { attachShadow, byId, show } from '../../support/browser/page.js';
import { clickedBy, send } from '../../support/browser/shortcuts.js';

describe('an element inside one with aria-disabled', () => {
  it('neither fires nor prevents, until that is enabled', async () => {
    await show('<ul><li id="item" aria-disabled="true"><b><button id="back" data-hotkey="left">Back</button></b></ul>');
    expect(send('ArrowLeft')).to.eql({ clicked: [], prevented: false });
    byId('item').setAttribute('aria-disabled', 'false');
    expect(await clickedBy('ArrowLeft')).to.eql(['back']);
  });

  it('is off as a target, and through a slot', async () => {
    await show(`<p data-hotkey="a" data-hotkey-target="#a"></p><p aria-disabled="true"><button id="a">A</button></p>
      <div id="host"><button id="b" data-hotkey="b">B</button></div>`);
    attachShadow(byId('host'), '<div aria-disabled="true"><slot></slot></div>');
    expect(await clickedBy('a b')).to.eql([]);
  });

  it('fires in a modal dialog', async () => {
    await show('<div aria-disabled="true"><dialog id="box"><button id="a" data-hotkey="a">A</button></dialog></div>');
    byId('box').showModal();
    expect(await clickedBy('a')).to.eql(['a']);
  });
});

describe('a field that is folded away', () => {
  const folded = (markup) => `<details><summary>More</summary>${markup}</details>`;
  const FIELD = '<input id="f" data-hotkey="/">';
  const CASES = {
    'in a closed <details>': folded(FIELD),
    'in nested ones': folded(folded(FIELD)),
    'as a target': `<p data-hotkey="/" data-hotkey-target="#f"></p>${folded('<input id="f">')}`,
    'with the action focus': folded('<textarea id="f" data-hotkey="/" data-hotkey-action="focus"></textarea>'),
    'in a wrapper': folded('<p data-hotkey="/"><input type="hidden"><b hidden><input></b><input id="f"></p>'),
    'until it is found': `<div hidden="until-found">${folded(FIELD)}</div>`,
  };

  for (const [name, markup] of Object.entries(CASES)) {
    it(`is opened to ${name}`, async () => {
      await show(markup);
      await pressKeys('/ a');
      expect(byId('f').value).to.equal('a');
    });
  }

  it('is opened to through shadow roots', async () => {
    await show('<div id="fold"><div id="field" data-hotkey="/"></div></div>');
    attachShadow(byId('fold'), folded('<slot></slot>'));
    const input = attachShadow(byId('field'), '<input>').firstChild;
    await pressKeys('/ a');
    expect(input.value).to.equal('a');
  });

  it('tells the page before it is found', async () => {
    await show(`<div id="fold" hidden="until-found">${FIELD}</div>`);
    const wasHidden = heard(byId('fold'), 'beforematch', ({ target }) => target.hasAttribute('hidden'));
    await pressKeys('/');
    expect(wasHidden).to.eql([true]);
  });

  it('is opened to as any element is whose action is focus', async () => {
    await show(folded('<button id="b" data-hotkey="/" data-hotkey-action="focus">B</button>'));
    await pressKeys('/');
    expect(document.activeElement.id).to.equal('b');
  });

  it('is all that opens a <details>: a button is only clicked, and a summary shows already', async () => {
    const page = await show(
      `${folded('<button id="a" data-hotkey="a">A</button>')}<details><summary>${FIELD}</summary></details>`,
    );
    expect(await clickedBy('a /')).to.eql(['a']);
    expect([document.activeElement.id, page.querySelectorAll('[open]').length]).to.eql(['f', 0]);
  });
});
