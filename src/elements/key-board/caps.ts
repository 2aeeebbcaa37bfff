import { currentPlatform } from '../../keys/platform.js';
import { usCharacters } from '../../keys/us-layout.js';
import type { Cap } from '../../layouts/geometry.js';
import { outputOf } from '../../layouts/layout.js';
import { isModifierKey } from '../../typing/modifier-keys.js';
import type { KeyCap } from '../key-cap/key-cap.js';
import type { BoardCap, BoardView } from './board-view.js';
import { type Legend, legendsOf } from './legend.js';

// A board draws its caps with plain DOM calls, and touches only what changes: this is its hot path.

export interface Plan {
  /** Those of a custom pad have their elements already. */
  caps: (Cap & { element?: KeyCap })[];
  width: number;
  height: number;
}

/** What stands in for a word that a narrow cap has no room for. */
const ICONS = new Map(Object.entries({ Shift: '⇧', Tab: '⇥', 'Caps Lock': '⇪', Enter: '↵', Menu: '≡', Super: '❖' }));

export function setAttribute(element: Element, name: string, value: string | false | undefined): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Keeps a span of some kind in a cap for as long as it has text. */
export function write(cap: Element, kind: string, legend?: Legend): void {
  let span = cap.firstElementChild;
  while (span && !span.className.startsWith(kind)) span = span.nextElementSibling;
  if (!legend?.text) return span?.remove();
  if (!span) {
    span = cap.appendChild(document.createElement('span'));
    span.setAttribute('part', kind);
    span.append(legend.text);
  } else if (span.textContent !== legend.text) span.firstChild!.nodeValue = legend.text;
  setAttribute(span, 'class', legend.dead ? `${kind} dead` : kind);
}

function createCap({ code, label, notch }: Cap): KeyCap {
  const element = document.createElement('key-cap');
  element.drawnByBoard = true;
  element.setAttribute('code', code);
  element.setAttribute('part', `cap ${code}`);
  if (label) {
    element.className = `control${label.length > 1 ? ' word' : ''}${notch ? ' notched' : ''}`;
    setAttribute(element, 'data-icon', ICONS.get(label));
  }
  return element;
}

/** Gives each cap of a plan an element, placed in percentages so that the board scales with no script. */
export function placeCaps({ caps, width, height }: Plan, isReadonly: boolean): BoardCap[] {
  return caps.map((cap) => {
    const element = cap.element ?? createCap(cap);
    const insets = [cap.y / height, 1 - (cap.x + cap.width) / width, 1 - (cap.y + cap.height) / height, cap.x / width];
    element.style.inset = insets.map((share) => `${(share * 100).toFixed(3)}%`).join(' ');
    setAttribute(element, 'role', isReadonly ? cap.element && 'none' : 'button');
    setAttribute(element, 'tabindex', !isReadonly && '-1');
    return { ...cap, element };
  });
}

/** Whether a modifier or lock is on; `undefined` for a key that does not toggle. */
function toggleState(code: string, { level, keyboard }: BoardView): boolean | undefined {
  if (code === 'CapsLock') return !!level.capsLock;
  if (code === 'NumLock') return !!level.numLock;
  if (code === 'Lang1' || code === 'KanaMode') return keyboard.script && keyboard.script !== 'latin';
  return isModifierKey(code) ? keyboard.modifiersDown.includes(code) : undefined;
}

/** Brings the caps' legends, names and states up to date with the board's level. */
export function paintCaps(view: BoardView): void {
  const { host, layout, level, names } = view;
  const { accent, script } = view.keyboard;
  const platform = currentPlatform();
  for (const cap of view.caps) {
    const { element, code, text, page } = cap;
    const [legend, other] = legendsOf(cap, layout, level, host.size === 'phone');
    const isOn = toggleState(code, view);
    const isWaiting = !!accent && [legend, other].some((one) => one?.dead && accent.includes(one.text.slice(-1)));
    element.toggleAttribute('data-on', isOn || isWaiting);
    setAttribute(element, 'aria-pressed', !host.readonly && isOn?.toString());
    // The caps of a custom pad draw themselves.
    if (!element.drawnByBoard) {
      element.requestUpdate();
      continue;
    }

    write(element, 'legend', code === 'KanaMode' && script === 'katakana' ? { text: 'カナ' } : legend);
    write(element, 'other-legend', other);
    const latin = host.latin && !text && /^Key/.test(code) && usCharacters(code)[1];
    const isLatinAlready = !latin || /\p{sc=Latin}/u.test(outputOf(layout, code)?.text ?? '');
    write(element, 'latin', isLatinAlready ? undefined : { text: latin });
    const { name, lang } = text ? names.ofText(text) : names.ofKey(code, page === undefined ? level : {}, platform);
    setAttribute(element, 'aria-label', !host.readonly && name);
    setAttribute(element, 'lang', lang !== layout.lang && lang);
  }
}
