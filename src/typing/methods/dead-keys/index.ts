import { type Layout, chainsDead, composeDead } from '../../../layouts/layout.js';
import type { InputMethod } from '../method.js';

/** An accent that exists only as a combining mark needs a space to sit on, or it would join the letter before. */
const standingAlone = (accent: string): string => accent.replace(/^\p{M}/u, ' $&');

/**
 * A layout's dead keys. The state is the accents that wait for a letter, which only their caps show.
 * They are built in, and act before the layout's own method.
 */
export const deadKeysOf = (layout: Layout): InputMethod<string> => ({
  initial: '',
  pending: (accent) => accent,
  finish: () => '',

  key(accent, { key, text }) {
    if (!text) return accent && key === 'Backspace' ? { state: '' } : undefined;
    const isDead = key === 'Dead';
    if (!accent) return isDead ? { state: text } : undefined;
    if (isDead && chainsDead(layout, accent, text)) return { state: accent + text };
    const composed = composeDead(layout, accent, text);
    if (composed) return { state: '', commit: composed };
    const alone = standingAlone(accent);
    if (isDead && !layout.typesBothAccents) return { state: text, commit: alone };
    return { state: '', commit: text === ' ' ? alone : alone + text };
  },
});
