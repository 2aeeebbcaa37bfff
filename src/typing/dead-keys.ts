import { type Layout, type Output, chainsDead, composeDead } from '../layouts/layout.js';

/** What a key types while an accent waits (`''` for none), and the accent that waits afterwards. */
export function withAccent(layout: Layout, accent: string, { text, dead }: Output): [typed: string, accent: string] {
  if (dead && (!accent || chainsDead(layout, accent, text))) return ['', accent + text];
  const composed = composeDead(layout, accent, text);
  if (composed) return [composed, ''];
  if (dead) return [accent, text];
  return [accent && text === ' ' ? accent : accent + text, ''];
}
