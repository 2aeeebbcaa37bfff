import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { pressKeys } from '../../support/browser/keys.js';
import { attachShadow, byId, show } from '../../support/browser/page.js';
import { send } from '../../support/browser/shortcuts.js';

const PAGE = '<main><button id="page" data-hotkey="p">Page</button></main>';
const YES = '<button id="yes" data-hotkey="y">Yes</button>';
const OVER = 'position: fixed; inset: 0; background: white';

/** What the page's key and the dialog's key click, with the focus on the body. */
const reachable = (keys = 'py') => [...keys].flatMap((key) => send(key, {}, document.body).clicked);

const slotIntoDialog = (host) =>
  attachShadow(host, '<div role="dialog" aria-modal="true" hidden><slot></slot></div>').firstElementChild;

describe('a closed dialog', () => {
  for (const attributes of [
    'role="dialog" aria-modal="true" hidden',
    'role="alertdialog" style="visibility: hidden"',
    'role="dialog" aria-modal="true" aria-hidden="true"',
    'role="dialog" data-state="closed"',
    'role="dialog" aria-modal="true" style="opacity: 0"',
    'role="dialog" aria-modal="true" style="position: fixed; top: 0; left: 100%"',
    'role="dialog" aria-modal="true" style="position: fixed; top: 0; right: 0; translate: 100%"',
    'role="dialog" aria-modal="true" style="position: absolute; left: -9999px"',
    'role="dialog" aria-modal="true" style="position: absolute; top: -9999px"',
    'role="dialog" aria-modal="true" style="position: fixed; inset: 20%; scale: 0"',
    'role="dialog" aria-modal="true" style="position: fixed; top: 0; width: 0; overflow: hidden"',
    'role="dialog" aria-modal="true" inert',
    'role="dialog" style="scale: 0"',
    'role="dialog" popover',
    'class="modal" style="display: none"',
    'class="offcanvas" style="visibility: hidden"',
  ]) {
    it(`with ${attributes} fires nothing, and silences nothing`, async () => {
      await show(`${PAGE}<div ${attributes}>${YES}</div><p style="height: 200vh"></p>`);
      expect(reachable()).to.eql(['page']);
    });
  }

  it('may be empty, or in a collapsed wrapper', async () => {
    await show(`${PAGE}<div role="dialog" aria-modal="true"></div>
      <div style="max-height: 0; overflow: hidden"><div role="dialog" aria-modal="true">${YES}</div></div>`);
    expect(reachable()).to.eql(['page']);
  });

  it('may be hidden by what is around it, and is no target either', async () => {
    await show(`${PAGE}<i data-hotkey="t" data-hotkey-target="#yes"></i>
      <div hidden><div role="dialog" aria-modal="true">${YES}</div></div>`);
    expect(reachable('pyt')).to.eql(['page']);
  });
});

describe('a modal dialog', () => {
  const MODALS = {
    'aria-modal': `${PAGE}<div role="dialog" aria-modal="true">${YES}</div>`,
    'a page that is aria-hidden': `<div aria-hidden="true">${PAGE}</div><p aria-live="polite">Saved</p><div><div role="dialog">${YES}</div></div>`,
    'aria-modal with no size of its own': `${PAGE}<div aria-modal="true"><div style="${OVER}">${YES}</div></div>`,
    'aria-modal that escapes a collapsed wrapper': `${PAGE}<div style="height: 0; overflow: hidden"><div aria-modal="true" style="${OVER}">${YES}</div></div>`,
    'aria-modal below the fold': `${PAGE}<div aria-modal="true" style="margin-top: 200vh">${YES}</div>`,
    'Bootstrap 3’s classes': `<div class="modal-open">${PAGE}<div class="modal in" role="dialog" aria-hidden="true">${YES}</div></div>`,
    'daisyUI’s class': `${PAGE}<dialog class="modal modal-open" style="display: grid">${YES}</dialog>`,
    'MUI’s class': `${PAGE}<div class="MuiModal-root" role="presentation">${YES}</div>`,
    'jQuery UI’s overlay': `${PAGE}<div class="ui-dialog" role="dialog">${YES}</div><div class="ui-widget-overlay"></div>`,
  };
  for (const [mark, markup] of Object.entries(MODALS)) {
    it(`is told by ${mark}, wherever the focus is`, async () => {
      await show(markup);
      expect(reachable()).to.eql(['yes']);
      byId('page').focus();
      expect(send('p').prevented).to.equal(false);
    });
  }

  it('has the menu that lies over it with the focus, but not one behind it', async () => {
    await show(`${PAGE}<div aria-modal="true" style="${OVER}; z-index: 1">${YES}</div>
      <div id="menu" role="menu" style="position: fixed; top: 0; z-index: 2"><button id="edit" data-hotkey="e">Edit</button></div>`);
    expect(reachable('pye')).to.eql(['yes']);
    byId('edit').focus();
    expect(reachable('pye')).to.eql(['yes', 'edit']);
    byId('menu').style.zIndex = 0;
    expect(reachable('pye')).to.eql(['yes']);
  });

  it('turns off help, and a binding with no element', async () => {
    await show('<hotkey-help></hotkey-help><div id="d" role="dialog" aria-modal="true">Words</div>');
    hotkeys.bind('b', () => undefined);
    expect([send('?').prevented, send('b').prevented]).to.eql([false, false]);
    byId('d').hidden = true;
    expect(send('b').prevented).to.equal(true);
  });

  it('is followed within the tick as it comes, changes and goes', async () => {
    const root = await show(PAGE);
    expect(reachable()).to.eql(['page']);
    root.insertAdjacentHTML('beforeend', `<section><div id="d" aria-modal="true">${YES}</div></section>`);
    expect(reachable()).to.eql(['yes']);
    const dialog = byId('d');
    dialog.removeAttribute('aria-modal');
    expect(reachable()).to.eql(['page', 'yes']);
    dialog.setAttribute('aria-modal', 'true');
    expect(reachable()).to.eql(['yes']);
    dialog.remove();
    expect(reachable()).to.eql(['page']);
    root.append(dialog);
    expect(reachable()).to.eql(['yes']);
  });

  it('is found among a great many changes', async () => {
    const root = await show(PAGE);
    expect(reachable()).to.eql(['page']);
    root.insertAdjacentHTML('beforeend', `${'<p></p>'.repeat(2000)}<div aria-modal="true">${YES}</div>`);
    expect(reachable()).to.eql(['yes']);
  });

  it('may be in a shadow root, with its content slotted, and never have had the focus', async () => {
    await show(`${PAGE}<div id="host" data-hotkey="h">${YES}</div>`);
    const dialog = slotIntoDialog(byId('host'));
    expect(reachable()).to.eql(['page']);
    dialog.hidden = false;
    expect(reachable('pyh')).to.eql(['yes', 'host']);
  });

  it('may be in an element that is defined late', async () => {
    await show(`${PAGE}<late-dialog>${YES}</late-dialog>`);
    expect(reachable()).to.eql(['page', 'yes']);
    customElements.define(
      'late-dialog',
      class extends HTMLElement {
        connectedCallback() {
          slotIntoDialog(this).hidden = false;
        }
      },
    );
    await customElements.whenDefined('late-dialog');
    expect(reachable()).to.eql(['yes']);
  });

  it('gives way to the one on top, whatever their order and the focus', async () => {
    await show(`${PAGE}<div id="top" aria-modal="true" style="${OVER}; z-index: 2">${YES}</div>
      <div aria-modal="true" style="${OVER}; z-index: 1"><button id="under" data-hotkey="u"></button></div>`);
    byId('under').focus();
    expect([...'pyu'].flatMap((key) => send(key).clicked)).to.eql(['yes']);
    byId('top').hidden = true;
    expect(reachable('pyu')).to.eql(['under']);
  });

  it('gives way to one inside it, and to a native one that opens later', async () => {
    await show(`<dialog id="native"><button id="last" data-hotkey="l"></button></dialog>
      <div aria-modal="true" style="${OVER}">${PAGE}<div aria-modal="true" style="${OVER}">${YES}</div></div>`);
    expect(reachable('pyl')).to.eql(['yes']);
    byId('native').showModal();
    expect(reachable('pyl')).to.eql(['last']);
  });
});

describe('a dialog that says it is modal', () => {
  const BANNER = `<div id="banner" role="dialog" aria-modal="true">${YES}</div>`;
  const pointAt = (id) => byId(id).dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));

  it('frees the page once the visitor clicks there, until they come back or it opens again', async () => {
    await show(BANNER + PAGE);
    pointAt('page');
    expect(reachable()).to.eql(['page', 'yes']);
    pointAt('yes');
    expect(reachable()).to.eql(['yes']);
    pointAt('page');
    byId('banner').hidden = true;
    expect(reachable()).to.eql(['page']);
    pointAt('page');
    byId('banner').hidden = false;
    expect(reachable()).to.eql(['yes']);
  });

  it('frees the page once the visitor tabs out', async () => {
    await show(`${BANNER}<input>${PAGE}`);
    byId('yes').focus();
    await pressKeys('Tab');
    expect(reachable()).to.eql(['page', 'yes']);
  });

  it('is not left by a click on its backdrop', async () => {
    await show(`${PAGE}<div id="backdrop" style="${OVER}"></div><div style="position: fixed; top: 0">${BANNER}</div>`);
    pointAt('backdrop');
    expect(reachable()).to.eql(['yes']);
  });
});

describe('a dialog that is not modal', () => {
  it('leaves the page its shortcuts, and Escape unless it has the focus', async () => {
    await show(`<aside aria-hidden="true"><a href="#x">Drawer</a></aside>${PAGE}<i id="esc" data-hotkey="esc"></i>
      <div role="dialog" aria-label="Cookies">${YES}</div>`);
    expect([reachable(), send('Escape').clicked]).to.eql([['page', 'yes'], ['esc']]);
    byId('yes').focus();
    expect([send('p').clicked, send('Escape').clicked]).to.eql([['page'], []]);
  });
});

describe('a press', () => {
  it('does not search a page that has not changed', async () => {
    await show(PAGE);
    reachable();
    const searches = [];
    document.querySelectorAll = (selector) => (searches.push(selector), []);
    const clicked = reachable();
    delete document.querySelectorAll;
    expect([clicked, searches]).to.eql([['page'], []]);
  });
});
