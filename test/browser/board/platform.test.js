import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { showBoard } from '../../support/browser/board.js';

describe("a board's platform", () => {
  afterEach(() => hotkeys.configure({ platform: 'linux' }));

  it('follows `configure`, in its legends and in what `mod` marks', async () => {
    hotkeys.configure({ platform: 'windows' });
    const { board, legends, codes } = await showBoard('<key-board highlight="mod+k"></key-board>');
    expect([legends('MetaLeft'), codes('[part~=highlighted]')]).to.eql([['Win'], ['KeyK', 'ControlLeft']]);
    hotkeys.configure({ platform: 'mac' });
    await board.ready;
    expect([legends('MetaLeft'), codes('[part~=highlighted]')]).to.eql([['⌘'], ['KeyK', 'MetaLeft']]);
  });
});
