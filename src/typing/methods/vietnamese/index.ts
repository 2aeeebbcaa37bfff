import type { Layout } from '../../../layouts/layout.js';
import type { FieldMethod } from '../method.js';
import { vietnamese } from './method.js';
import { TONES, toggleStroke, toggleVowelMark } from './word.js';

const { acute, grave, hook, tilde, dot } = TONES;

export const telex = vietnamese('telex', {
  tones: { s: acute, f: grave, r: hook, x: tilde, j: dot, z: '' },
  marks: {
    a: (letters) => toggleVowelMark(letters, 'circumflex', 'â'),
    e: (letters) => toggleVowelMark(letters, 'circumflex', 'ê'),
    o: (letters) => toggleVowelMark(letters, 'circumflex', 'ô'),
    w: (letters) => toggleVowelMark(letters, 'horn') ?? toggleVowelMark(letters, 'breve'),
    d: toggleStroke,
  },
  loneHorn: 'w',
  spellings: { â: 'aa', ê: 'ee', ô: 'oo', ơ: 'ow', ư: 'uw', ă: 'aw', đ: 'dd' },
});

export const vni = vietnamese('vni', {
  tones: { 1: acute, 2: grave, 3: hook, 4: tilde, 5: dot, 0: '' },
  marks: {
    6: (letters) => toggleVowelMark(letters, 'circumflex'),
    7: (letters) => toggleVowelMark(letters, 'horn'),
    8: (letters) => toggleVowelMark(letters, 'breve'),
    9: toggleStroke,
  },
  spellings: { â: 'a6', ê: 'e6', ô: 'o6', ơ: 'o7', ư: 'u7', ă: 'a8', đ: 'd9' },
});

export const create = ({ method }: Layout): FieldMethod[] => [method === 'vni' ? vni : telex];
