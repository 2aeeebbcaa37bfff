import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { notesOn } from '../../support/browser/board.js';
import { help, inHelp } from '../../support/browser/help.js';
import { show } from '../../support/browser/page.js';

const PAGE = ['a', 'b', 'c', 'g i']
  .map((keys) => `<button data-hotkey="${keys}" data-hotkey-command="do-${keys[0]}">Do ${keys}</button>`)
  .join('');

/** Notes every node that changes under `root`, in the shadow roots that it has now too. */
function watch(root) {
  const changed = [];
  const observer = new MutationObserver((records) => changed.push(...records.map(({ target }) => target)));
  const observe = (tree) => {
    observer.observe(tree, { subtree: true, childList: true, attributes: true, characterData: true });
    for (const { shadowRoot } of tree.querySelectorAll('*')) if (shadowRoot) observe(shadowRoot);
  };
  observe(root);
  return changed;
}

function around(node, selector) {
  if (!node) return undefined;
  return node.matches?.(selector) ? node : around(node.parentNode ?? node.host, selector);
}

const distinct = (values) => [...new Set(values)].sort();

async function drawn() {
  await help().updateComplete;
  await inHelp('key-board').ready;
  await new Promise(requestAnimationFrame);
}

describe('a change to one binding', () => {
  for (const attributes of ['inline', 'inline editable']) {
    it(`redraws only its caps and its row in <hotkey-help ${attributes}>`, async () => {
      await show(`${PAGE}<hotkey-help ${attributes}></hotkey-help>`);
      await drawn();
      const onBoard = watch(inHelp('key-board').shadowRoot);
      const inList = watch(inHelp('.list'));
      hotkeys.keymap.set('do-b', 'x');
      await drawn();
      expect(await notesOn(inHelp('key-board'))).to.include({ KeyA: 'Do a', KeyX: 'Do b' });
      expect(distinct(onBoard.map((node) => around(node, 'key-cap')?.code))).to.eql(['KeyB', 'KeyX']);
      expect(distinct(inList.map((node) => around(node, 'li')?.dataset.command))).to.eql(['do-b']);
    });
  }
});
