import assert from 'node:assert/strict';
import { test } from 'node:test';
import { telex, vni } from '#lib/typing/methods/vietnamese/index.js';
import { typeWith } from '../../support/node/methods.js';
import { fc } from '../../support/node/properties.js';

const type = (method, keys) => typeWith(method, keys).join('');

function types(method, title, cases) {
  test(`${method.script}: ${title}`, () => {
    for (const [keys, text] of Object.entries(cases)) assert.equal(type(method, keys), text, keys);
  });
}

const SENTENCES = [
  'Tiếng Việt rất giàu và đẹp.',
  'Người ta uống rượu ở quán gần trường, rồi khuya mới về.',
  'Thuở xưa, bà ngoại của Quỳnh giữ gìn giếng nước ngoằn ngoèo ấy.',
  'Anh muốn mua cái xoong hay quần soóc ở Đắk Lắk?',
  'CỘNG HOÀ XÃ HỘI CHỦ NGHĨA VIỆT NAM',
];

types(telex, 'sentences', {
  'Tieengs Vieetj raats giauf vaf ddepj.': SENTENCES[0],
  'Nguowif ta uoongs ruwowuj owr quans gaanf truwongf, rooif khuya mowis veef.': SENTENCES[1],
  'Thuowr xuaw, baf ngoaij cuar Quynhf giwx ginf gieengs nuocws ngoanwf ngoeof aays.': SENTENCES[2],
  'Anh muoons mua cais xooong hay quaanf sooocs owr DDawks Lawks?': SENTENCES[3],
  'COONGJ HOAF XAX HOOIJ CHUR NGHIAX VIEETJ NAM': SENTENCES[4],
});
types(vni, 'sentences', {
  'Tie6ng1 Vie6t5 ra6t1 giau2 va2 d9ep5.': SENTENCES[0],
  'Nguoi72 ta uong61 ru7o7u5 o73 quan1 gan62 truong72, roi62 khuya moi71 ve62.': SENTENCES[1],
  'Anh muon61 mua cai1 xoong hay quan62 sooc1 o73 Dak981 Lak81?': SENTENCES[3],
});

test('marks come in any order', () => {
  const orders = (keys) =>
    keys.length < 2 ? [keys] : [...keys].flatMap((key) => orders(keys.replace(key, '')).map((rest) => key + rest));
  for (const marks of orders('dwf')) assert.equal(type(telex, `duong${marks}`), 'đường');
  for (const marks of orders('965')) assert.equal(type(vni, `Dien${marks}`), 'Điện');
  for (const keys of ['ddwowngf', 'dduwongwf', 'dufdowng', 'dduofngw']) assert.equal(type(telex, keys), 'đường', keys);
});

types(telex, 'a tone moves as the word grows', {
  hos: 'hó',
  hosa: 'hoá',
  cura: 'của',
  tufaan: 'tuần',
  gis: 'gí',
  gisa: 'giá',
});
types(telex, 'a later mark replaces an earlier one', { asf: 'à', aaw: 'ă', owo: 'ô', toansz: 'toan', muoonw: 'mươn' });
types(telex, 'a doubled key undoes its mark', {
  ass: 'as',
  aaa: 'aa',
  aaaa: 'aaa',
  ddd: 'dd',
  dddd: 'ddd',
  uww: 'uw',
  ww: 'w',
  Wwindows: 'Windows',
  tesst: 'test',
});
types(vni, 'a doubled key undoes its mark', { a11: 'a1', a66: 'a6', d99: 'd9', A44: 'A4', a10: 'a' });
types(telex, 'what is no syllable takes no mark', { class: 'class', facebook: 'facebook', az: 'az', VNDD: 'VNĐ' });
types(vni, 'a digit with nothing to mark is a digit', { 2024: '2024', mp3: 'mp3', 'so61 10': 'số 10' });
types(telex, 'Backspace takes a letter with its marks', {
  'vieetj⌫': 'việ',
  'vieetj⌫⌫': 'vi',
  'vieetj⌫n': 'viện',
  'hoaf⌫': 'ho',
  'truwong⌫⌫': 'trươ',
  'dd⌫a': 'a',
});

for (const method of [telex, vni]) {
  test(`${method.script}: each word is spelt in keys that type it`, () => {
    for (const word of [...SENTENCES.join(' ').match(/\p{L}+/gu), 'test', 'web', 'A4']) {
      assert.equal(type(method, method.spell(`${word}, `).keys), word);
    }
    assert.equal(method.spell('hòa').keys, method.spell('hoà').keys);
    assert.equal(method.spell('über'), undefined);
  });

  const runs = fc.string({
    unit: fc.constantFrom(...'aaeioouuyddwsfrxjznghqtcAOUDW0156789 '),
    maxLength: 12,
    size: 'max',
  });
  const bare = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').replace(/đ/g, 'd').replace(/Đ/g, 'D');

  test(`${method.script}: each key adds a letter or changes a mark, and no letter is lost`, () => {
    const property = fc.property(runs, (keys) => {
      const [before, after] = [type(method, keys.slice(0, -1)), type(method, keys)];
      const kept = /w$/i.test(after) ? bare(before).slice(0, -1) : bare(before);
      assert.ok(bare(after).startsWith(kept));
      assert.ok(after.length - before.length <= 1);
      assert.equal(after, after.normalize());
    });
    fc.assert(property, { numRuns: 5000 });
  });

  test(`${method.script}: Backspace takes just the last letter`, () => {
    const property = fc.property(runs, (keys) => {
      fc.pre(!!typeWith(method, keys)[1]);
      assert.equal(bare(type(method, `${keys}⌫`)), bare(type(method, keys)).slice(0, -1));
    });
    fc.assert(property, { numRuns: 3000 });
  });
}
