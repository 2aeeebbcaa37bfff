// The small things that help and the palette draw.
import { type TemplateResult, html } from 'lit';
import type { Sequence } from '../../keys/chord.js';
import { spell } from '../../keys/spell.js';

const PATHS = {
  close: 'M4 4l8 8M12 4l-8 8',
  add: 'M8 3v10M3 8h10',
  reset: 'M3 3v4h4M3.4 7A5 5 0 1 1 4 11',
  move: 'M6 4v.1M10 4v.1M6 8v.1M10 8v.1M6 12v.1M10 12v.1',
  keyboard: 'M1.5 4h13v8.5h-13zM4.5 6.8v.1M8 6.8v.1M11.5 6.8v.1M5 10h6',
};

/** For a `mousedown` that must not move the focus. */
export const keepFocus = (event: Event): void => event.preventDefault();

/** An id for a piece of a command's row. A command's own may have spaces. */
export const pieceId = (piece: string, command: string): string =>
  `${piece}-${command.replace(/\W/g, (sign) => `-${sign.charCodeAt(0)}-`)}`;

export const caps = (keys: Sequence[] | string): TemplateResult =>
  html`<key-cap keys=${typeof keys === 'string' ? keys : spell(keys)}></key-cap>`;

export const icon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;

export function iconButton(name: keyof typeof PATHS, label: string, onClick: () => unknown): TemplateResult {
  return html`<button class="icon ${name}" aria-label=${label} title=${label} @click=${onClick}>${icon(name)}</button>`;
}
