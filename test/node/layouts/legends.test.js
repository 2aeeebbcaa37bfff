import assert from 'node:assert/strict';
import { test } from 'node:test';
import { faceOf } from '#lib/elements/key-board/face.js';
import { loadLayout } from '#lib/layouts/load.js';
import { Names } from '#lib/layouts/names.js';
import { variantsOf } from '#lib/layouts/variants.js';
import {
  LEVELS,
  SHAPES as BOARD_SHAPES,
  arrangeAny,
  languages,
  layouts,
  listed,
} from '../../support/node/every-layout.js';
import { PHONE_LEVELS, outputOfCap, pagesOf } from '../../support/node/reach.js';

const withCapsLock = (levels) => [...levels, ...levels.map((level) => ({ ...level, capsLock: true }))];

/** The caps that type something at a level, each with that and its face. */
function facesOn(layout, { caps }, level, options) {
  const source = { layout, names: new Names(layout), legends: {}, level, platform: 'linux' };
  return caps.flatMap((cap) => {
    const output = !cap.label && outputOfCap(layout, cap, level);
    return output ? { ...output, code: cap.code, ...faceOf(cap, source, options) } : [];
  });
}

/** All that a visitor can have in view at once: each level of the desktop's keys, and of each page of a phone. */
function viewsOf(layout) {
  const desktop = arrangeAny(layout, { shape: 'abnt' });
  return [
    ...withCapsLock(LEVELS).map((level) => facesOn(layout, desktop, level)),
    ...pagesOf(layout).flatMap((page) =>
      PHONE_LEVELS.map((level) => facesOn(layout, page, level, { onlyInForce: true })),
    ),
  ];
}

/** Capitals that fonts draw alike. */
const LOOKALIKES = 'AАΑⱭ BВΒ CС ĐÐƉ EЕΕ ƏӘ GꞬ HНΗ IІΙӀƖꞮ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YҮΥ ZΖ ΣƩ ΛɅ ΘƟӨ ΓГ ΠП ΦФ';
const SHAPES = new Map(LOOKALIKES.split(' ').flatMap((group) => [...group].map((capital) => [capital, group[0]])));
const shapeOf = (legend) => SHAPES.get(legend) ?? legend;

const views = layouts.map((layout) => [layout, viewsOf(layout)]);

test('two caps look alike only if what they type does', () => {
  const twins = new Set();
  for (const [{ id }, ofLayout] of views) {
    for (const faces of ofLayout) {
      const typedByShape = new Map();
      for (const { legend, text } of faces) {
        const earlier = typedByShape.get(shapeOf(legend)) ?? text;
        if (shapeOf(earlier) !== shapeOf(text)) twins.add(`${id}: ${legend} for ${earlier} and ${text}`);
        typedByShape.set(shapeOf(legend), text);
      }
    }
  }
  assert.deepEqual([...twins], []);
});

test('every cap that types has something to see, but for Space', () => {
  for (const [{ id }, ofLayout] of views) {
    const blank = ofLayout.flat().filter(({ text, legend }) => text !== ' ' && /^[\p{Z}\p{DI}]*$/u.test(legend));
    assert.deepEqual(blank, [], id);
  }
});

test('no cap shows a capital that would be read as another letter', () => {
  for (const [{ id, lang }, ofLayout] of views) {
    const misread = /^(tr|az|crh|gag)\b/.test(lang) ? /^[ςʃµſ\p{sc=Georgian}]$/u : /^[ςʃµſı\p{sc=Georgian}]$/u;
    const wrong = ofLayout.flat().filter(({ text, legend }) => misread.test(text) && legend !== text);
    assert.deepEqual(wrong, [], id);
  }
});

test('a row with both á and Á shows each as it is', async () => {
  const layout = await loadLayout([[{ code: 'Small', main: 'á' }, { code: 'Capital', main: 'Á' }, 'KeyB']]);
  const legends = facesOn(layout, arrangeAny(layout), {}).map(({ legend }) => legend);
  assert.deepEqual(legends, ['á', 'Á', 'B']);
});

const RIGHT_TO_LEFT = /[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Hung}\p{sc=Orkh}]/u;

test('brackets face as they will in the text, on every layout', () => {
  const turned = [];
  for (const [{ id }, ofLayout] of views) {
    const homeRow = ofLayout[0].filter(({ code }) => /^Key[ASDFGHJKL]$/.test(code));
    const dir = homeRow.some(({ text }) => RIGHT_TO_LEFT.test(text)) ? 'rtl' : undefined;
    const brackets = ofLayout.flat().filter(({ legend, other = '' }) => /\p{Bidi_Mirrored}/u.test(legend + other));
    assert.deepEqual([...new Set(brackets.map((face) => face.dir))], [dir], id);
    if (dir && !id.includes(':')) turned.push(id);
  }
  assert.equal(turned.join(' '), 'ar ckb dv fa hbo he ps sd syc ug ur');
});

test('phonetic typing turns its brackets only while it is on', () => {
  const dirOn = (layout, options) =>
    facesOn(layout, arrangeAny(layout), {}, options).find(({ code }) => code === 'BracketLeft').dir;
  const phonetic = listed.filter(({ method }) => method === 'phonetic');
  const turned = phonetic.filter((layout) => dirOn(layout) === 'rtl').map(({ lang }) => lang);
  assert.deepEqual(turned, ['ar', 'fa', 'he']);
  assert.ok(phonetic.every((layout) => !dirOn(layout, { isInLatin: true })));
});

test("on a phone, Shift and its lock give each letter's capital in the layout's language", () => {
  for (const layout of languages.filter(({ id }) => !['ka', 'und-fonipa'].includes(id))) {
    const locale = /^(tr|az)/.test(layout.lang) ? 'tr' : 'en';
    for (const cap of pagesOf(layout)[0].caps) {
      const small = outputOfCap(layout, cap, {})?.text ?? '';
      const capital = small.toLocaleUpperCase(locale);
      if (!/^[^\P{Ll}µßև]$/u.test(small)) continue;
      const typed = [{ shift: true }, { capsLock: true }].map((level) => outputOfCap(layout, cap, level).text);
      assert.deepEqual(typed, [capital, capital], layout.id);
    }
  }
});

test("a capital's variants are the capitals of the layout's language", async () => {
  const turkish = await loadLayout('tr');
  assert.ok(variantsOf(turkish, 'I').includes('İ'));
  assert.ok(variantsOf(turkish, 'İ').includes('I'));
  const german = await loadLayout('de');
  assert.ok(!variantsOf(german, 'I').includes('İ'));
  assert.ok(!variantsOf(german, 'M').includes('Μ'), 'the micro sign has no capital');
});

/** The face of each cap but Space, with no modifier down. */
function facesAtRest(layout, shape) {
  const source = { layout, names: new Names(layout), legends: {}, level: {}, platform: 'linux' };
  const caps = arrangeAny(layout, { shape, size: 'full' }).caps.filter(({ code }) => code !== 'Space');
  return caps.map((cap) => ({ code: cap.code, ...faceOf(cap, source) }));
}

test('no layout has a blank cap, in any shape', () => {
  for (const layout of listed) {
    for (const shape of BOARD_SHAPES) {
      const blank = facesAtRest(layout, shape).filter(({ legend, other, latin }) => !legend && !other && !latin);
      assert.deepEqual(blank, [], `${layout.id} as ${shape}`);
    }
  }
});

test('a key that the layout leaves empty has its US legend in the corner, and no legend in force', async () => {
  const { legend, latin } = facesAtRest(await loadLayout('ta')).find(({ code }) => code === 'KeyY');
  assert.deepEqual([legend, latin], ['', 'Y']);
});
