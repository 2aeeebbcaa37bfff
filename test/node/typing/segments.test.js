import assert from 'node:assert/strict';
import { test } from 'node:test';
import { segmentsOf } from '#lib/typing/segments.js';

const TEXTS = ['', 'a b\nc', 'é e\u0301\u0323', '한글 쓰기', 'שָׁלוֹם עולם', "l'été, c’est 42", '👍🏽👨‍👩‍👧🇫🇷🇩🇪❤️1️⃣!'];

const spansOf = (text, granularity) => segmentsOf(text, granularity).map(({ index, segment }) => [index, segment]);

for (const granularity of ['grapheme', 'word']) {
  test(`a ${granularity} ends in the same place with no Intl.Segmenter`, (t) => {
    const texts = granularity === 'word' ? TEXTS.slice(0, -1) : TEXTS;
    const expected = texts.map((text) => spansOf(text, granularity));
    const { Segmenter } = Intl;
    t.after(() => Object.assign(Intl, { Segmenter }));
    delete Intl.Segmenter;
    assert.deepEqual(
      texts.map((text) => spansOf(text, granularity)),
      expected,
    );
  });
}
