import type { KeyLegends } from '../keys/legends.js';
import type { Platform } from '../keys/platform.js';
import { keyOf, lookUp, outputOf, type Layout } from './layout.js';

/** By `KeyboardEvent.key`. A key that is not listed is labelled with that name. */
const LABELS: Record<string, string> = {
  Control: 'Ctrl',
  AltGraph: 'AltGr',
  Meta: 'Super',
  ContextMenu: 'Menu',
  Escape: 'Esc',
  Backspace: '⌫',
  CapsLock: 'Caps Lock',
  NumLock: 'Num',
  PrintScreen: 'PrtSc',
  ScrollLock: 'ScrLk',
  Insert: 'Ins',
  Delete: 'Del',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  HangulMode: '한/영',
  KanaMode: 'かな',
  ModeChange: 'ABC',
  Convert: '変換',
  NonConvert: '無変換',
  Unidentified: '',
};

const PLATFORM_LABELS: Partial<Record<Platform, Record<string, string>>> = {
  windows: { Meta: 'Win' },
  mac: { Control: '⌃', Alt: '⌥', Meta: '⌘', Shift: '⇧', CapsLock: '⇪', Tab: '⇥', Enter: '↩', Delete: '⌦' },
};

/** The legend of a key that types no text, such as Ctrl or ⌘; `undefined` for a key that shows its characters. */
export function labelOf(layout: Layout, code: string, platform: Platform): string | undefined {
  if (lookUp(layout.keys, code) || outputOf(layout, code, { numLock: true })) return undefined;
  const key = keyOf(layout, code);
  if (key === 'AltGraph' && layout.altGrLabel) return layout.altGrLabel;
  return lookUp(PLATFORM_LABELS[platform], key) ?? lookUp(LABELS, key) ?? key;
}

/** A label as a language's keyboards print it. Only our own English words change: a sign or a user's label stays. */
export function printedLabel(label: string, key: string, legends: KeyLegends): string {
  const isEnglishWord = label.length > 1 && label === (lookUp(LABELS, key) ?? key);
  return (isEnglishWord && lookUp(legends, key)) || label;
}
