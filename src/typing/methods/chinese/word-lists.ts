// Each script's word lists, the commonest words first.
import type { WordList } from './word-list.js';

type WordLists = (() => Promise<WordList>)[];

export const SIMPLIFIED: WordLists = [
  () => import('./generated/simplified-1.js'),
  () => import('./generated/simplified-2.js'),
  () => import('./generated/simplified-3.js'),
  () => import('./generated/simplified-4.js'),
];

export const TRADITIONAL: WordLists = [
  () => import('./generated/traditional-1.js'),
  () => import('./generated/traditional-2.js'),
  () => import('./generated/traditional-3.js'),
  () => import('./generated/traditional-4.js'),
];
