import assert from 'node:assert/strict';
import { test } from 'node:test';
import { search, searchable } from '#lib/elements/hotkey-help/search/match.js';
import { LAYOUT_KEYS, US_KEYS } from '#lib/elements/hotkey-help/search/wrong-layout.js';
import { parse } from '#lib/keys/parse.js';
import { usCharacters } from '#lib/keys/us-layout.js';
import { outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';

const SETTINGS = { platform: 'linux' };

/** A command is its label, or `[label, keys, group]`. */
function find(query, commands, recent, legends) {
  const items = commands.map((command) => {
    const [label, keys = [], group = ''] = [command].flat();
    return searchable({ command: label, label, group, keys: parse(keys) }, SETTINGS, legends);
  });
  return search(items, query, SETTINGS, { recent }).found.map(({ label }) => label);
}

const FOUND_BY = {
  Save: ['SAVE', 'ыфму', 'Ыфм', 'іфму', 'σαωε', 'דשהק', 'سشرث', 'หฟอำ', 'ㄴㅁㅍㄷ', 'sqve', 'ｓａｖｅ'],
  Print: ['ㅔ갸ㅜㅅ', 'зкште'],
  Bold: ['لاخمي', 'xrne'],
  'Go to inbox': ['inbox go', 'gti', 'gi', 'gotoin', 'пщ ещ', 'пеш', 'box'],
  'Créer un résumé': ['creer resume', 'resume cree'],
  'Größe ändern': ['grosse andern', 'groesse aendern'],
  'Işık ayarı': ['isik', 'IŞIK'],
  'Đóng tab': ['dong'],
  Połącz: ['polacz', 'POŁĄCZ'],
  'Søg på siden': ['sog', 'soeg paa'],
  Međuspremnik: ['meduspremnik', 'medjuspremnik'],
  Þýða: ['thyda'],
  Ħassar: ['hassar'],
  Næste: ['naeste'],
  Œuvres: ['oeuvres'],
  'Əlavə et': ['elave'],
  Ƙara: ['kara'],
  Oʻchirish: ['ochirish'],
  SCHLIEẞEN: ['schliessen'],
  Сохранить: ['cj[hfybnm', 'cj['],
  'Ещё письма': ['еще', 'to`'],
  Αποθήκευση: ['αποθηκευση', 'apou'],
  حِفْظ: ['حفظ', 'pt/'],
  저장: ['젖', 'wjwkd'],
  ファイルを保存: ['保存', 'ふぁいる'],
  toggleSidebar: ['sidebar toggle', 'ts'],
};
for (const [label, queries] of Object.entries(FOUND_BY)) {
  test(`${label} comes first for ${queries.join(', ')}`, () => {
    for (const query of queries) assert.equal(find(query, Object.keys(FOUND_BY))[0], label, query);
  });
}

test('what fits nothing finds nothing', () => {
  for (const query of ['zzz', 'save nothing', '(', '\\', '.*', 'ююю', 'constructor'])
    assert.deepEqual(find(query, Object.keys(FOUND_BY)), [], query);
});

test('the whole name comes first, then its start, the starts of words, a heading, and the inside of a word', () => {
  const commands = ['Autosave', ['Export', 'e', 'Save'], 'Quick save', 'Save all', 'Save'];
  assert.deepEqual(find('save', commands), ['Save', 'Save all', 'Quick save', 'Export', 'Autosave']);
});

test('a recent command goes before other good fits, but not before the very name', () => {
  const commands = ['Save', 'Save all', 'Quick save', 'Autosave'];
  const recent = ['Autosave', 'Quick save'];
  assert.deepEqual(find('sav', commands, recent), ['Quick save', 'Save', 'Save all', 'Autosave']);
  assert.deepEqual(find('save', commands, recent), ['Save', 'Quick save', 'Save all', 'Autosave']);
});

test('keys are found in any spelling, and a whole chord finds only its own', () => {
  const commands = [
    ['Save', 'ctrl+s'],
    ['Other', 'ctrl+shift+s'],
    ['Cut short', 'x'],
    ['Ask', '?'],
  ];
  assert.deepEqual(find('control-s', commands), ['Save']);
  assert.deepEqual(find('ctrl', commands), ['Save', 'Other']);
  assert.deepEqual(find('?', commands), ['Ask']);
});

test('a chord may be written with spaces, also as its keys are printed', () => {
  const commands = [
    ['Save', 'ctrl+s'],
    ['Other', 'ctrl+shift+s'],
    ['Inbox', 'g i'],
  ];
  const german = { Control: 'Strg', Shift: 'Umschalt' };
  assert.deepEqual(find('control s', commands), ['Save']);
  assert.deepEqual(find(' Shift  Ctrl S ', commands), ['Other']);
  assert.deepEqual(find('strg s', commands, [], german), ['Save']);
  assert.deepEqual(find('Strg + Umschalt S', commands, [], german), ['Other']);
  assert.deepEqual(find('g i', commands), ['Inbox']);
});

test('another layout is not tried while the query fits as it is', () => {
  assert.deepEqual(find('cj', ['Copy job', 'Сохранить']), ['Copy job']);
});

test('the tables of keys say what the layouts type', async () => {
  const plain = (text) => text.normalize('NFKD');
  for (const [name, keys] of Object.entries(LAYOUT_KEYS)) {
    const layout = await loadLayout(name);
    const typed = [...US_KEYS.slice(0, keys.length)].map((character) => {
      const code = Object.keys(layout.keys).find((one) => usCharacters(one)[0] === character);
      return plain(outputOf(layout, code).text);
    });
    assert.deepEqual([...keys].map(plain), typed, name);
  }
});
