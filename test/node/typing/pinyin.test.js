import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MOST_KEYS } from '#lib/typing/methods/chinese/composer.js';
import { loadFirst } from '#lib/typing/methods/chinese/downloads.js';
import { charactersOf } from '#lib/typing/methods/chinese/word-list.js';
import { SIMPLIFIED } from '#lib/typing/methods/chinese/word-lists.js';
import { allCandidates, createMethod, keepsTheContract, type, types } from '../../support/node/chinese.js';
import { fc } from '../../support/node/properties.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const pinyin = await createMethod('zh');
const traditional = await createMethod('zh-Hant');
await Promise.all([pinyin.loadMore(), traditional.loadMore()]);

const SENTENCES = {
  'nihao ': '你好',
  'woshizhongguoren ': '我是中国人',
  'jintiantianqihenhao ': '今天天气很好',
  'womenyiqiqukandianyingba ': '我们一起去看电影吧',
  'nichifanlema?': '你吃饭了吗？',
  'tazaiyinhanggongzuo.': '他在银行工作。',
  'jingjifazhanxuyaowendingdehuanjing ': '经济发展需要稳定的环境',
};

types(pinyin, 'whole sentences', SENTENCES);
types(await createMethod('zh'), 'the same before the rest of the dictionary has come', SENTENCES);

types(traditional, 'Traditional characters, as Taiwan writes them', {
  'womenzaitaiwanxuexi ': '我們在台灣學習',
  'toufa ': '頭髮',
  'fazhan ': '發展',
  'huanghou ': '皇后',
  'yihou ': '以後',
  'zheli ': '這裡',
  'ruanti ': '軟體',
  '"hao"': '「好」',
});

types(pinyin, 'initials, alone or mixed, and an unfinished syllable', {
  'bj ': '北京',
  'zg ': '中国',
  'zhguo ': '中国',
  'shenm ': '什么',
  'zhrmghg ': '中华人民共和国',
  'zhongguor ': '中国人',
  'pengyo ': '朋友',
  'gaozhon ': '高中',
});

types(pinyin, 'the apostrophe and ü', {
  'xian ': '先',
  "xi'an ": '西安',
  "xi''an": "|xi'an",
  'lvse ': '绿色',
  'nvhai ': '女孩',
  'celve ': '策略',
  'celue ': '策略',
  'jvzi ': '句子',
});

types(pinyin, 'the keys that end or change the letters', {
  'hello⏎': 'hello',
  'hello⇧': 'hello',
  'nihao⎋': '',
  'nihaoo⌫ ': '你好',
  'n⌫': '',
  'ni⇱⇲⌦': '|ni',
  'iv ': 'iv',
});

types(pinyin, 'choosing a part at a time', {
  nihao2: '|你hao',
  'nihao2 ': '你好',
  'nihao2⏎': '你hao',
  'nihao2⌫': '|nihao',
  'nihao2m⌫': '|你hao',
  'nihao2m⌫⌫⌫⌫': '|ni',
  'nihao→ ': '|你hao',
  'nihao→← ': '你好',
});

types(pinyin, 'punctuation, numbers and Latin words', {
  'hao,hao.': '好，好。',
  '"nihao","zaijian"': '“你好”，“再见”',
  '"a b"': '“啊不”',
  '\\<>^': '、《》……',
  3.14: '3.14',
  '12:30dao.': '12:30到。',
  '1-2=': '1-2=',
  'yongGoogle sousuo ': '用Google 搜索',
  'QQhao ': 'QQ好',
});

test('characters that are common only in misread text stay off the first page', () => {
  for (const [keys, rare] of Object.entries({ hao: '灏', xi: '浠', ma: '杩' })) {
    assert.ok(!type(pinyin, keys).candidates.includes(rare), rare);
  }
});

test('- and = turn the pages, and a digit chooses within one', () => {
  const [first, second] = [type(pinyin, 'shi'), type(pinyin, 'shi=')];
  assert.equal(new Set([...first.candidates, ...second.candidates]).size, 18);
  assert.equal(type(pinyin, 'shi=3').text, second.candidates[2]);
  assert.equal(type(pinyin, 'shi= ').text, second.candidates[0]);
  assert.deepEqual(type(pinyin, 'shi=--').candidates, first.candidates);
});

test('leaving the field commits the highlighted candidate, and the best for the rest', () => {
  assert.equal(pinyin.finish(type(pinyin, 'nihao').state), '你好');
  assert.equal(pinyin.finish(type(pinyin, 'nihao→→').state), `${type(pinyin, 'nihao').candidates[2]}好`);
});

test('a choice ranks first the next time, and does not spoil sentences', async () => {
  const method = await createMethod('zh');
  const learn = (keys) => type(method, keys, { learns: true }).text;
  for (const keys of ['shi', 'shiyan', 'bj']) {
    const chosen = learn(`${keys}2`);
    assert.equal(type(method, keys).candidates[0], chosen);
  }
  assert.equal(type(method, 'woshixuesheng ').text, '我是学生');
  assert.equal(type(method, 'zhegeshiyan ').text, `这个${type(method, 'shiyan ').text}`);

  const name = learn('nihao33');
  assert.notEqual(name, '你好');
  assert.equal(type(method, 'nihao ').text, name);
});

test('a choice that is dropped is not learnt', async () => {
  const method = await createMethod('zh');
  type(method, 'nihao3⎋nihao3⌫ ', { learns: true });
  assert.equal(type(method, 'ni ').text, '你');
});

test('the oldest words of a long text are committed', () => {
  const { text, pending, state } = type(pinyin, 'jintiantianqihenhao'.repeat(8));
  assert.ok(pending.length > 60 && pending.length <= MOST_KEYS);
  assert.equal(text + pinyin.finish(state), '今天天气很好'.repeat(8));
});

test('a state keeps its candidates when more words come', async () => {
  const method = await createMethod('zh');
  const { state, candidates } = type(method, 'nv');
  await method.loadMore();
  assert.deepEqual(
    method.page(state).candidates.map(({ text }) => text),
    candidates,
  );
  assert.ok(type(method, 'nv').candidates.length > candidates.length);
});

test('every character can be reached by its syllable, in both scripts', async () => {
  const lists = await Promise.all(SIMPLIFIED.map((download) => download()));
  const characters = lists.flatMap((list) => [...charactersOf(list.characters)]);
  assert.ok(characters.length > 16_000);
  for (const method of [pinyin, traditional]) {
    const syllables = new Set(characters.map(([, syllable]) => syllable));
    const offered = new Map([...syllables].map((syllable) => [syllable, new Set(allCandidates(method, syllable))]));
    const missing = characters.filter(([character, syllable]) => !offered.get(syllable).has(character));
    assert.deepEqual(missing, []);
  }
});

test('after a failed download, the next try goes on from that part', async () => {
  const tried = [];
  const part = (name) => async () => {
    tried.push(name);
    if (tried.join('') === 'abc') throw new Error('Offline');
  };
  const loadMore = await loadFirst([...'abcd'].map(part));
  await assert.rejects(loadMore(), /Offline/);
  await Promise.all([loadMore(), loadMore()]);
  assert.equal(tried.join(''), 'abccd');
});

test('no letter is lost: Enter gives them all back, and each is in one segment', () => {
  const letters = fc.string({ unit: fc.constantFrom(...LETTERS), minLength: 1, maxLength: MOST_KEYS });
  const property = fc.property(letters, (keys) => {
    const { state } = type(pinyin, keys);
    assert.equal(pinyin.key(state, { key: 'Enter' }).commit, keys);
    assert.equal([...pinyin.finish(state)].length, pinyin.segments(state).length);
  });
  fc.assert(property);
});

keepsTheContract(pinyin, `${LETTERS}aeiou' 1290-=,."`);
