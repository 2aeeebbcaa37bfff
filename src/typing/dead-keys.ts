import { type Layout, type Output, chainsDead, composeDead } from '../layouts/layout.js';

/** What a key types while an accent waits (`''` for none), and the accent that waits afterwards. */
export function withAccent(layout: Layout, accent: string, { text, dead }: Output): [typed: string, accent: string] {
  if (dead && (!accent || chainsDead(layout, accent, text))) return ['', accent + text];
  const composed = composeDead(layout, accent, text);
  if (composed) return [composed, ''];
  // An accent that exists only as a combining mark needs a space to sit on, or it would join the letter before.
  const alone = accent.replace(/^\p{M}/u, ' $&');
  if (dead) return [alone, text];
  return [alone && text === ' ' ? alone : alone + text, ''];
}
