import { expect, nextFrame } from '@open-wc/testing';
import { warningsOf } from '../../support/browser/events.js';
import { show } from '../../support/browser/page.js';
import { send } from '../../support/browser/shortcuts.js';

const BUTTON = '<button data-hotkey="e">Archive</button>';
const thrice = (row) => [1, 2, 3].map(row).join('');

const warningsFor = (markup) =>
  warningsOf(async () => {
    await show(markup);
    await nextFrame();
  });

describe('rows that declare the same keys', () => {
  it('get one warning that says what to add, and the last one fires', async () => {
    const row = (n) => `<tr><td><button id="e${n}" data-hotkey="e">Archive ${n}</button><td><i data-hotkey="s"></i>`;
    expect(await warningsFor(`<table>${thrice(row)}</table>`)).to.eql([
      'keyboard-elements: Several rows declare "e", so it acts on the last of them. ' +
        'Add data-hotkey-within to each <tr>, and it acts on the one that has the focus.',
    ]);
    expect(send('e').clicked).to.eql(['e3']);
  });

  const WARNED = {
    cards: () => `<div class="card"><p>${BUTTON}</p></div>`,
    'links to different places': (n) => `<li><a href="#${n}" data-hotkey="o">Open</a></li>`,
    'one command': () => '<li><button data-hotkey-command="archive">Archive</button></li>',
    'shortcuts of their own': (n) => `<li data-hotkey="o">${n}</li>`,
  };
  for (const [kind, row] of Object.entries(WARNED)) {
    it(`are warned of as ${kind}`, async () => expect(await warningsFor(thrice(row))).to.have.length(1));
  }

  const CHOSEN_BETWEEN = {
    'the focus': () => `<li data-hotkey-within>${BUTTON}</li>`,
    'a listener': () => `<li><hotkey-listener>${BUTTON}</hotkey-listener></li>`,
    'a mode': (n) => `<li><button data-hotkey="e" data-hotkey-mode="m${n}">Archive</button></li>`,
    'a priority': (n) => `<li><button data-hotkey="e" data-hotkey-priority="${n}">Archive</button></li>`,
    'being shown': (n) => `<li ${n === 2 ? '' : 'hidden'}>${BUTTON}</li>`,
    'being enabled': (n) => `<li><button data-hotkey="e" ${n === 2 ? '' : 'disabled'}>Archive</button></li>`,
    'nothing, as they lead to one place': () => '<nav><a href="?page=2" data-hotkey="right">Next</a></nav>',
  };
  for (const [kind, row] of Object.entries(CHOSEN_BETWEEN)) {
    it(`are not warned of when told apart by ${kind}`, async () => expect(await warningsFor(thrice(row))).to.eql([]));
  }

  it('are not seen in a toolbar above a form and below it', async () => {
    expect(await warningsFor(`<div>${BUTTON}</div><form></form><div>${BUTTON}</div>`)).to.eql([]);
  });
});
