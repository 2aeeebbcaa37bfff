// Alone, it measures `dist/` as it is: node scripts/bench/input-methods.mjs [FOLDER]
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { printTable } from './harness.mjs';
import { byCase, byCharacter, score } from './input-methods/accuracy.mjs';
import { measureInBrowser } from './input-methods/in-browser.mjs';
import { openSite } from '../../test/support/pages/site.js';

const PINYIN = 'mingtianxiawuwomenzaitushuguanmenkoujianmianranhouyiqiquchifankandianying';
const INITIALS = 'zhegexingqiliuwmyqqsdjsjzczsgszjsyzjcxsdsjhzjzsyxjsdzyscsjyzxzsjdzsyjh';
const ZHUYIN = 'au/6wu0 vu84j3ji3ap7y94wj6gj ej03ap6d.3ru04au04b06c.4u fu3fm4t z04d042u04u/3';
const ROMAJI = 'ashitanogogotoshokannomaedeattekaraisshonigohanwotabeteeigawominiikimashou';

/** `set` names a file of `[keys, text]` pairs. `sentence` is typed key by key, with `convert` after it. */
const METHODS = {
  pinyin: { layout: 'zh', set: 'pinyin-wiki', measure: byCharacter, sentence: PINYIN },
  'pinyin, initials': { layout: 'zh', sentence: INITIALS },
  traditional: { layout: 'zh-Hant', set: 'pinyin-traditional', measure: byCharacter, sentence: PINYIN },
  zhuyin: { layout: 'zh-TW', sentence: ZHUYIN },
  cangjie: { layout: 'zh-HK', sentence: 'hqi oan a amyo '.repeat(5) },
  kanji: { layout: 'ja+kanji', set: 'kanji-news', measure: byCharacter, sentence: ROMAJI, convert: ' ' },
  telex: { layout: 'vi+telex', set: 'telex', measure: byCase, sentence: 'tieengs vieetj raats ddepj '.repeat(3) },
  vni: { layout: 'vi+vni', set: 'vni', measure: byCase, sentence: 'tie6ng1 vie6t5 ra6t1 d9ep5 '.repeat(3) },
};

async function printAccuracy(folder) {
  const rows = {};
  for (const method of Object.values(METHODS).filter(({ set }) => set)) {
    const file = join(folder, `${method.set}.json`);
    if (existsSync(file)) rows[method.set] = await score(method, JSON.parse(readFileSync(file, 'utf8')));
    else console.log(`There is no ${file}.`);
  }
  printTable('Accuracy in per cent: of characters, and for Vietnamese of cases', rows);
}

async function printCosts() {
  const site = await openSite();
  const rows = {};
  try {
    for (const [name, method] of Object.entries(METHODS)) rows[name] = await measureInBrowser(site, method);
  } finally {
    await site.close();
  }
  printTable('In Chromium: gzipped downloads, the 95th percentile of a key, and memory', rows);
}

export async function run(_, { sets } = {}) {
  if (sets) await printAccuracy(sets);
  else console.log('\nFor accuracy, name a folder of sets: npm run bench -- input-methods --sets=FOLDER');
  await printCosts();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await run(undefined, { sets: process.argv[2] && resolve(process.argv[2]) });
}
