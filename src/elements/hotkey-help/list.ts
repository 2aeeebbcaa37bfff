import { type TemplateResult, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Entry } from '../../features/commands/contract.js';
import { type Slot, isSameSlot } from '../../features/commands/cargo.js';
import { groupBy } from '../../keys/group-by.js';
import type { Sequence } from '../../keys/chord.js';
import { dragCommand } from '../shared/commands/drag.js';
import type { Editor } from '../shared/commands/editor.js';
import { caps, icon, iconButton, pieceId } from './pieces.js';

/** Shows a slot's keys, and records new ones when it is pressed. */
function renderSlot(editor: Editor, slot: Slot, idleFace: TemplateResult): TemplateResult {
  const { activity } = editor;
  const { command, steps } = slot;
  const recording = activity?.kind === 'recording' && isSameSlot(activity.slot, slot) ? activity : undefined;
  const recorded = recording?.keys ? caps(recording.keys) : '…';
  const label = steps ? editor.phrase('change', command, [steps]) : editor.phrase('add', command);
  const onClick = (): void => {
    // Firefox clicks a button on Space even when that Space is being recorded.
    if (!recording) void editor.record(slot);
  };
  // Chromium puts a cap into its button's name even when it is hidden, but not from inside an image.
  return html`<button class="slot ${steps ? '' : 'icon add'} ${recording ? 'recording' : ''}" title=${label} @click=${onClick}
    ><span role="img" aria-label=${label}>${recording ? recorded : idleFace}</span></button>`;
}

function renderHandle(editor: Editor, command: string): TemplateResult {
  const label = editor.phrase('place', command);
  const onPointerDown = (event: PointerEvent): void =>
    dragCommand(event, editor, { command }, (event.currentTarget as Node).getRootNode() as ShadowRoot);
  const onClick = (): void => {
    editor.pickUp({ command });
    editor.zone?.focus();
  };
  return html`<button class="icon move" aria-label=${label} title=${label} @pointerdown=${onPointerDown} @click=${onClick}>${icon('move')}</button>`;
}

function renderEditableKeys(editor: Editor, { command, keys, working, isChanged }: Entry): TemplateResult {
  const alternative = (
    steps: Sequence,
  ): TemplateResult => html`<span class="alternative ${working.includes(steps) ? '' : 'off'}">
    ${renderSlot(editor, { command, steps }, caps([steps]))}
    ${iconButton('close', editor.phrase('remove', command, [steps]), () => editor.put({ command, steps }))}
  </span>`;
  return html`${isChanged ? iconButton('reset', editor.phrase('reset', command), () => editor.reset(command)) : nothing}
    ${keys.length ? keys.map(alternative) : html`<small>${editor.words.noKeys}</small>${renderHandle(editor, command)}`}
    ${renderSlot(editor, { command }, icon('add'))}`;
}

function renderRow(editor: Editor, entry: Entry, isEditable: boolean): TemplateResult {
  const { command, label, modes, working, isActive, isLocked } = entry;
  const canChange = isEditable && !isLocked;
  const keysId = pieceId('keys', command);
  const fixedKeys = html`${isEditable ? html`<small>${editor.words.locked}</small>` : nothing}${working.length ? caps(working) : nothing}`;
  const name = editor.subject.isOfPage
    ? html`<button class="run" ?disabled=${!isActive} aria-describedby=${canChange ? nothing : keysId} @click=${() => editor.run?.(command)}><bdi>${label}</bdi></button>`
    : html`<span class="run"><bdi>${label}</bdi></span>`;
  return html`<li part="row" data-command=${command} class=${working.length ? '' : 'unbound'}>
    ${name}
    ${editor.catalogue.selection === 'active' ? nothing : modes.map((mode) => html`<small class="mode">${mode}</small>`)}
    <span id=${keysId} class="keys ${canChange ? 'editable' : ''}">${canChange ? renderEditableKeys(editor, entry) : fixedKeys}</span>
  </li>`;
}

/** A row that is only for paper. Its keys are text, which is ready at once, as a cap is not. */
function renderPrintedRow(editor: Editor, { command, label, working }: Entry): TemplateResult {
  return html`<li part="row" data-command=${command} class=${working.length ? '' : 'unbound'}>
    <bdi class="run">${label}</bdi> <bdi class="keys" dir="ltr">${editor.display(working)}</bdi>
  </li>`;
}

function renderGroups(editor: Editor, entries: Entry[], rowOf: (entry: Entry) => unknown): TemplateResult {
  const groups = groupBy(entries, ({ group }) => [group || editor.words.general]);
  // Keyed, so that a row keeps the focus while others come and go.
  const renderGroup = ([heading, members]: [string, Entry[]]): TemplateResult => html`<section part="group">
    <h3><bdi>${heading}</bdi></h3>
    <ul>${repeat(members, ({ command }) => command, rowOf)}</ul>
  </section>`;
  return html`<div class="groups">${repeat(groups, ([heading]) => heading, renderGroup)}</div>`;
}

/** The commands under their headings. Each page has columns of its own, so that the next one moves no row. */
export function renderList(editor: Editor, entries: Entry[], pageSize: number, isEditable: boolean): TemplateResult[] {
  const rowOf = (entry: Entry): unknown => guard([entry], () => renderRow(editor, entry, isEditable));
  const pages: TemplateResult[] = [];
  for (let start = 0; start < entries.length; start += pageSize)
    pages.push(renderGroups(editor, entries.slice(start, start + pageSize), rowOf));
  return pages;
}

export const renderForPrint = (editor: Editor, entries: Entry[]): TemplateResult =>
  renderGroups(editor, entries, (entry) => renderPrintedRow(editor, entry));
