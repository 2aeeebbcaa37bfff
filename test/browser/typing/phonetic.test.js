import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { pressKeys } from '../../support/browser/keys.js';
import { codeOf } from '../../support/browser/typewriter.js';

async function boardWith(layout) {
  const shown = await showBoard('<textarea id="text"></textarea><key-board for="text" remap></key-board>');
  shown.board.layout = layout;
  await shown.board.ready;
  shown.field.focus();
  return shown;
}

const OWN_LAYOUT = {
  version: 2,
  rows: [['KeyC', 'KeyE', 'KeyX', { code: 'Quote', main: '´' }, 'Backspace']],
  deadKeys: { '´': true },
  rules: { cx: 'ĉ', éé: 'ě' },
};

for (const [layout, keys, text] of [
  ['vi+telex', 'v i e t j e Space n a m f Backspace y', 'việt này'],
  ['vi+vni', 'd u o n g 7 2 9', 'đường'],
  ['ru+phonetic', 'z h u k Space s h Backspace s Quote', 'жук сь'],
  ['hi+phonetic', 'n a m a s t e', 'नमस्ते'],
  [OWN_LAYOUT, 'c x Quote e c Quote e Quote e', 'ĉécě'],
]) {
  it(`types ${text} by caps, and by real keys`, async () => {
    const { field, click } = await boardWith(layout);
    await click(keys.split(' ').map(codeOf).join(' '));
    expect(field.value).to.equal(text);
    field.select();
    await pressKeys(keys);
    expect(field.value).to.equal(text);
  });
}

it('shows on a cap what its key would give next', async () => {
  const { click, legends } = await boardWith('hi+phonetic');
  expect(legends('KeyI')[0]).to.equal('इ');
  await click('KeyK');
  expect(legends('KeyI')[0]).to.contain('ि');
});

it('shows on the mode key whether the method or Latin letters are in force', async () => {
  for (const [layout, label] of Object.entries({ 'ru+phonetic': 'RU', 'vi+telex': 'VI' })) {
    const { click, legends } = await boardWith(layout);
    expect(legends('ModeChange')).to.eql([label]);
    await click('ModeChange');
    expect(legends('ModeChange')).to.eql(['ABC']);
  }
});

it('shows Japanese signs as they will be typed', async () => {
  const { legends } = await boardWith('ja+kanji');
  expect(['Comma', 'Period', 'BracketLeft'].map((code) => legends(code)[0])).to.eql(['、', '。', '「']);
});
