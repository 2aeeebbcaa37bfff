// ITRANS, written down once in Devanagari. See NOTICE.md for its source.
import type { Rule } from '../../../layouts/rule.js';
import { type Abugida, abugida } from './abugida.js';
import { chart, digits } from './chart.js';

const CONSONANTS = chart(`
  क k      ख kh         ग g    घ gh    ङ ~N N^
  च ch c   छ Ch chh C   ज j    झ jh    ञ ~n JN
  ट T      ठ Th         ड D    ढ Dh    ण N
  त t      थ th         द d    ध dh    न n
  प p      फ ph         ब b    भ bh    म m
  य y      र r          ल l    व v w   ळ L
  श sh     ष Sh S shh   स s    ह h     क्ष kSh x   ज्ञ j~n GY dny
`);
const VOWELS = chart(`
  अ a   आ aa A   इ i   ई ii I ee   उ u   ऊ uu U oo   ऐ ai   औ au   ऋ R^i   ॠ R^I   ऌ L^i
`);
const VOWEL_SIGNS = chart(`
  ◌ा aa A   ◌ि i   ◌ी ii I ee   ◌ु u   ◌ू uu U oo   ◌ै ai   ◌ौ au   ◌ृ R^i   ◌ॄ R^I   ◌ॢ L^i
`);
const SIGNS = chart('◌ं M .n .m   ◌ः H   ◌ँ .N   ऽ .a');
const DANDAS = chart('। |   ॥ ||');

/** What the two halves of India do not share. */
const REGIONS = {
  north: {
    consonants: chart('क़ q   ख़ K   ग़ G   ज़ z J   ड़ .D   ढ़ .Dh   फ़ f   य़ Y   ऱ R'),
    vowels: chart('ए e   ओ o   ऋ RRi   ॠ RRI   ऍ E e.c   ऑ O aa.c A.c'),
    vowelSigns: chart('◌े e   ◌ो o   ◌ृ RRi   ◌ॄ RRI   ◌ॅ E e.c   ◌ॉ O aa.c A.c'),
  },
  // There is no RRi, which here is a doubled consonant and a vowel.
  south: {
    consonants: chart('ऱ R   ऴ zh   फ f   ज z   क q'),
    vowels: chart('ऎ e   ए E   ऒ o   ओ O'),
    vowelSigns: chart('◌ॆ e   ◌े E   ◌ॊ o   ◌ो O'),
  },
};

export interface IndicScript extends Partial<Omit<Abugida, 'virama' | 'endsInVirama'>> {
  /** Its letter ka, which says where its block is. */
  ka: string;
  region: keyof typeof REGIONS;
  /** Whether its language is usually written with its own digits. If not, they come after a backtick. */
  usesOwnDigits?: boolean;
  signs?: Rule[];
}

/** The rules for a script. Its own consonants, vowels and signs overrule those of ITRANS that have the same keys. */
export function itrans(script: IndicScript): Rule[] {
  // Unicode gives the same letter the same place in each Indic block, and leaves a gap where a script lacks it.
  const offset = script.ka.charCodeAt(0) - 'क'.charCodeAt(0);
  const move = (text: string): string =>
    text.replace(/./g, (letter) => String.fromCharCode(letter.charCodeAt(0) + offset)).normalize();

  function merge(devanagari: Rule[], own: Rule[] = []): Rule[] {
    const moved = devanagari.map(({ keys, text }) => ({ keys, text: move(text) }));
    const kept = moved.filter(({ keys, text }) => !/\p{Cn}/u.test(text) && !own.some((rule) => rule.keys === keys));
    return [...kept, ...own];
  }

  const region = REGIONS[script.region];
  return [
    ...abugida({
      consonants: merge([...CONSONANTS, ...region.consonants], script.consonants),
      vowels: merge([...VOWELS, ...region.vowels], script.vowels),
      vowelSigns: merge([...VOWEL_SIGNS, ...region.vowelSigns], script.vowelSigns),
      virama: move('्'),
      endsInVirama: script.region === 'south',
      joining: script.joining,
    }),
    ...merge(SIGNS, script.signs),
    ...DANDAS,
    ...digits(move('०'), script.usesOwnDigits ? '' : '`'),
  ];
}
