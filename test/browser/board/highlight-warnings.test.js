import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { warningsOf } from '../../support/browser/events.js';

/** The keys that each warning names. */
const undrawnIn = (action) => warningsOf(action, (message) => /highlight has "(.+)",/.exec(message)?.[1] ?? message);
const undrawnOn = (attributes) => undrawnIn(() => showBoard(`<key-board ${attributes}></key-board>`));

describe('highlight', () => {
  const CASES = {
    'highlight="KeyW Numpad1 F5"': ['numpad1", "f5'],
    'highlight="mod+k, ?, up, enter, space" size="tkl"': [],
    'highlight="Numpad1 F5" size="full"': [],
    'highlight="ж"': ['ж'],
    'highlight="ж" layout="ru"': [],
    'highlight="ctrl+Numpad1" size="numpad"': ['ctrl+numpad1'],
    'highlight="a F1" size="phone"': ['f1'],
    'highlight="ctrl+a" size="auto" style="width: 300px"': [],
  };

  for (const [attributes, undrawn] of Object.entries(CASES)) {
    it(`${undrawn.length ? 'warns' : 'is silent'} with ${attributes}`, async () => {
      expect(await undrawnOn(attributes)).to.eql(undrawn);
    });
  }

  it('warns once when the board loses a key, and still marks the others', async () => {
    const { board, codes } = await showBoard('<key-board size="full" highlight="KeyA Numpad1"></key-board>');
    const undrawn = await undrawnIn(async () => {
      for (const size of ['compact', 'tkl']) {
        board.size = size;
        await board.ready;
      }
    });
    expect([undrawn, codes('[part~=highlighted]')]).to.eql([['numpad1'], ['KeyA']]);
  });
});
