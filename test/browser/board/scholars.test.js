import { expect } from '@open-wc/testing';
import { type } from 'keyboard-elements/testing';
import { nameOf, showBoard } from '../../support/browser/board.js';
import { until } from '../../support/until.js';

/** For each tag: a text, the keys for it on a desktop, and the legends of the caps for it on a phone. */
const GREEK = {
  text: 'ἄνθρωπος ᾠδῇ Ἡ',
  keys: `ShiftLeft Semicolon Semicolon KeyA KeyN KeyU KeyR KeyV KeyP KeyO KeyW Space
    ShiftLeft Semicolon BracketRight KeyV KeyD BracketLeft BracketRight KeyH Space ShiftLeft Quote ShiftLeft KeyH`,
  caps: '᾿ ´ α ν θ ρ ω π ο ς ␣ ᾿ ͺ ω δ ~ ͺ η ␣ ῾ ⇧ Η',
};
const SAMPLES = {
  grc: GREEK,
  'el-polyton': GREEK,
  hbo: {
    text: 'ש\u05b8\u05c1לו\u05b9ם',
    keys: 'KeyA ShiftLeft KeyL ShiftLeft Digit9 KeyK KeyU ShiftLeft Digit6 KeyO',
    caps: 'ש ◌\u05b8 ◌\u05c1 ל ו ◌\u05b9 ם',
  },
  syc: {
    text: 'ܫܠ\u0733ܡ\u0733ܐ܁',
    keys: 'KeyA KeyG ShiftLeft KeyW KeyL ShiftLeft KeyW KeyH AltRight Digit1',
    caps: 'ܫ ܠ ◌\u0733 ܡ ◌\u0733 ܐ 123 ܁',
  },
  'und-fonipa': {
    text: 'ˈθɹɛʃəʊld',
    keys: 'ShiftLeft Backslash ShiftLeft KeyT AltRight KeyF AltRight KeyE ShiftLeft KeyS ShiftLeft KeyE ShiftLeft KeyU KeyL KeyD',
    caps: 'ˈ ⇧ θ ɹ ɛ ⇧ ʃ ə ⇧ ʊ l d',
  },
};

for (const [tag, { text, keys, caps }] of Object.entries(SAMPLES)) {
  describe(`the scholars' tag ${tag}`, () => {
    it('is taken from the nearest lang, and types on a desktop', async () => {
      const { click, field } = await showBoard(`<p lang="${tag}"><input id="f"><key-board for="f"></key-board></p>`);
      await click(keys.replace(/\s+/g, ' '));
      expect(field.value).to.equal(text);
    });

    it('types on a phone', async () => {
      const markup = `<input id="f"><key-board layout="${tag}" size="phone" for="f"></key-board>`;
      const { board, cap, field, findAll } = await showBoard(markup);
      await until(() => cap('Symbols'));
      for (const legend of caps.split(' ')) {
        const wanted = legend.replace('␣', ' ');
        findAll('key-cap')
          .find(({ textContent }) => textContent === wanted)
          .click();
        await board.ready;
      }
      expect(field.value).to.equal(text);
    });

    it('is typed by the testing helper', async () => {
      const { field } = await showBoard('<input><key-board hidden></key-board>');
      await type(field, text, { layout: tag });
      expect(field.value).to.equal(text);
    });
  });
}

it("names the scholars' marks in words", async () => {
  const { cap, click } = await showBoard('<key-board layout="hbo"></key-board>');
  await click('ShiftLeft');
  expect(nameOf(cap('KeyL'))).to.equal('hebrew point qamats');
  await click('ShiftLeft');
});
