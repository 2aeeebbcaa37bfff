import { css, html } from 'lit';
import { isField } from '../../dom/field.js';
import { autocapitalizeOf, takesNumber } from '../../dom/field-kind.js';
import { closestAround, isWithin } from '../../dom/tree.js';
import { focusFor } from '../../dom/windows.js';
import { isOwnEvent } from '../../input/own-events.js';
import { resolveTag } from '../../layouts/language.js';
import { edit, isWritable, performByCommand } from '../../typing/edit.js';
import { sendKey } from '../../typing/key-event.js';
import { OnDemand } from '../../typing/on-demand.js';
import type { BoardHandle, FeatureModule, Panels } from './contracts.js';
import { popUps } from './pop-ups.js';
import { FOR_CANDIDATES, FOR_EDITOR, FOR_LESSON, FOR_TOOLS } from './stand-ins.js';

export interface FeatureEntry {
  isWanted(board: BoardHandle): unknown;
  load(): Promise<FeatureModule>;
  /** Holds the place of what the feature draws, while it loads. */
  standIn?(board: BoardHandle): Panels | undefined;
  /** The first layout is on its way, and will want the feature. Its stand-in is drawn already. */
  isExpected?(board: BoardHandle): boolean;
  /** The feature has `arrange`, so the board draws no caps until it has come. */
  bringsCaps?: boolean;
  /** An input method works through it, so letters wait until it has come. */
  takesKeys?: boolean;
  /** The page has not asked for it, so a failed download is no error. */
  isOptional?: boolean;
}

/** A board that only shows, or has only digits, gets no candidates unless the real keyboard types through it. */
const takesCandidates = ({ host, size }: BoardHandle): boolean =>
  size === 'bar' || host.remap || !(host.readonly || size === 'numpad');

function needsBar(board: BoardHandle): unknown {
  const { layout } = board.typewriter;
  return board.size === 'bar' ? layout.method : layout.hasCandidates && takesCandidates(board);
}

/** Before a layout has come, only its name tells. */
function expectsCandidates(board: BoardHandle): boolean {
  const { source, coming } = board.layouts;
  if (source || typeof coming !== 'string') return false;
  const [language = '', method] = coming.split('+');
  return (method === 'kanji' || !!resolveTag(language)?.startsWith('zh')) && takesCandidates(board);
}

/** A bar with only the mode key is lower than this, and has no stand-in. */
const barStandIn = (board: BoardHandle): Panels | undefined =>
  board.typewriter.layout.hasCandidates || expectsCandidates(board) ? FOR_CANDIDATES : undefined;

/** Help has the editor's bar itself. */
const editorStandIn = ({ host }: BoardHandle): Panels | undefined =>
  host.editable && !closestAround(host, 'hotkey-help') ? FOR_EDITOR : undefined;

/** A user's own rows are the same on every phone. */
function needsNumberPad({ host, size, field, hasPad, layout }: BoardHandle): unknown {
  const followsField = popUps.get(host)?.choosesSize || (size === 'phone' && !host.readonly && !layout.rows);
  return followsField && !hasPad && field && takesNumber(field);
}

/** A lesson and a bar have their own texts, capitals included. */
const needsCapitals = ({ host, field, isCharacterBar }: BoardHandle): unknown =>
  !host.readonly && !host.lesson && !isCharacterBar && field && autocapitalizeOf(field) !== 'none';

function needsRemote({ host, field }: BoardHandle): unknown {
  const focus = focusFor(host);
  return !host.readonly && (popUps.has(host) || (focus === field && isField(focus)) || isWithin(focus, host));
}

/** Every board that types needs it in the end, so only `auto.js` leaves it for later. */
export const remote = new OnDemand<FeatureModule>(() => import('./features/remote.js'));

async function loadBar(): Promise<FeatureModule> {
  const { featureWith } = await import('./methods/candidates/index.js');
  const insertText = (field: HTMLElement, text: string): void => edit(field, performByCommand, 'insertText', text);
  return featureWith({ html, css, sendKey, isOwnEvent, isWritable, insertText });
}

/** What loads which feature. Earlier ones are asked first, and the styles of later ones win. */
export const FEATURES: FeatureEntry[] = [
  { isWanted: ({ hasPad }) => hasPad, load: () => import('./features/pad.js'), bringsCaps: true },
  {
    isWanted: ({ isCharacterBar, hasPad }) => isCharacterBar && !hasPad,
    load: () => import('./features/characters.js'),
    bringsCaps: true,
  },
  { isWanted: needsNumberPad, load: () => import('./features/number-pad.js'), bringsCaps: true },
  {
    isWanted: ({ size, hasPad }) => size === 'phone' && !hasPad,
    load: () => import('./features/phone.js'),
    bringsCaps: true,
  },
  {
    isWanted: ({ host, isCharacterBar }) => host.layouts?.trim() && !isCharacterBar,
    load: () => import('./features/switcher.js'),
    standIn: () => FOR_TOOLS,
  },
  { isWanted: ({ layouts }) => layouts.followsSystem, load: () => import('./features/system.js') },
  { isWanted: ({ host }) => host.remap, load: () => import('./features/remap.js'), standIn: () => FOR_TOOLS },
  { isWanted: needsBar, load: loadBar, takesKeys: true, standIn: barStandIn, isExpected: expectsCandidates },
  { isWanted: ({ host }) => host.theme === '3d', load: () => import('./features/theme-3d.js') },
  { isWanted: ({ host, size }) => size === 'phone' && !host.readonly, load: () => import('./features/long-press.js') },
  { isWanted: ({ host }) => host.speak || host.sounds, load: () => import('./features/voice.js') },
  { isWanted: ({ host }) => host.matches(':focus-within'), load: () => import('./features/echo.js') },
  { isWanted: needsCapitals, load: () => import('./features/auto-capitals.js'), isOptional: true },
  { isWanted: needsRemote, load: () => remote.load(), isOptional: true },
  { isWanted: ({ host }) => host.lesson, load: () => import('./features/lesson.js'), standIn: () => FOR_LESSON },
  {
    isWanted: ({ host }) => host.hotkeys || host.editable,
    load: () => import('./features/commands.js'),
    standIn: editorStandIn,
  },
  { isWanted: ({ host }) => host.highlight, load: () => import('./features/highlight.js') },
  { isWanted: ({ host }) => host.querySelector('[keys],[command]'), load: () => import('./features/shortcut-caps.js') },
];
