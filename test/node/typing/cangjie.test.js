import assert from 'node:assert/strict';
import { test } from 'node:test';
import { allCandidates, createMethod, keepsTheContract, type, types } from '../../support/node/chinese.js';

const cangjie = await createMethod('zh-HK');

types(cangjie, 'characters by their codes', {
  'onf vnd ': '你好',
  'hqi amyo hda etcu o.': '我是香港人。',
  'a ab ': '日明',
  'rmmr ': '唔',
});

types(cangjie, 'the keys that end or change a code', {
  onf: '|人弓火',
  'onf⌫': '|人弓',
  'onf⎋': '',
  'onf⏎': 'onf',
  a2: '曰',
  'zzz ': '|重重重',
  'zzz,': 'zzz，',
  yrhhia: '謝|日',
  qqqqqa: '|手手手手手',
  'onf⇱⇲⌦': '|人弓火',
  'zxcd onf zxce zxad ': '「你」。',
});

test('longer codes follow, common characters first, with the radicals that are left', () => {
  const { candidates } = cangjie.page(type(cangjie, 'a').state);
  assert.deepEqual(candidates[2], { text: '是', note: '一卜人', label: '3' });
});

test('a star stands for any radicals', () => assert.ok(type(cangjie, 'h*i').candidates.includes('我')));

test('a choice ranks first the next time', async () => {
  const method = await createMethod('zh-HK');
  type(method, 'a2', { learns: true });
  assert.equal(type(method, 'a ').text, '曰');
});

test('rare characters come with the rest', async () => {
  const method = await createMethod('zh-HK');
  assert.ok(!allCandidates(method, 'onf').includes('㲵'));
  await method.loadMore();
  assert.ok(allCandidates(method, 'onf').includes('㲵'));
});

test('caps show radicals', () => {
  assert.equal([...'ahxy'].map((text) => cangjie.legend(cangjie.initial, text, {})).join(''), '日竹難卜');
});

keepsTheContract(cangjie, 'abhimortyz* 129-=,');
