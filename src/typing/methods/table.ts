import { refuse } from '../../keys/error.js';
import { type Layout, lookUp } from '../../layouts/layout.js';
import { OnDemand } from '../on-demand.js';
import type { LayoutMethod, MethodModule } from './method.js';

/** By the name in a layout's `method`. Each is a download of its own. */
const METHODS: Record<string, () => Promise<MethodModule>> = {
  cangjie: () => import('./cangjie/index.js'),
  hangul: () => import('./hangul/index.js'),
  kana: () => import('./kana/index.js'),
  kanji: () => import('./kanji/index.js'),
  phonetic: () => import('./phonetic/index.js'),
  pinyin: () => import('./pinyin/index.js'),
  rules: () => import('./rules/index.js'),
  telex: () => import('./vietnamese/index.js'),
  vni: () => import('./vietnamese/index.js'),
  zhuyin: () => import('./zhuyin/index.js'),
};

async function createMethods(layout: Layout): Promise<LayoutMethod[]> {
  const load = lookUp(METHODS, layout.method ?? '') ?? refuse(`Unknown input method "${layout.method}".`);
  const { create } = await load();
  return create(layout);
}

const byLayout = new WeakMap<Layout, OnDemand<LayoutMethod[]>>();

/** A layout's input method for each of its scripts, once they have loaded. */
export const methodsOf = (layout: Layout): LayoutMethod[] | undefined => byLayout.get(layout)?.value;

export async function loadMethods(layout: Layout): Promise<void> {
  if (!layout.method) return;
  if (!byLayout.has(layout)) byLayout.set(layout, new OnDemand(() => createMethods(layout)));
  await byLayout.get(layout)!.load();
}
