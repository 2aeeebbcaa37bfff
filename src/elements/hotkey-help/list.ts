import { type TemplateResult, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { groupBy } from '../../hotkeys/group-by.js';
import type { Sequence } from '../../keys/chord.js';
import { spell } from '../../keys/spell.js';
import type { Entry } from '../shared/commands/catalogue.js';
import { dragCommand } from '../shared/commands/drag.js';
import type { Editor, Slot } from '../shared/commands/editor.js';
import { icon, iconButton } from './icons.js';

const caps = (keys: string): TemplateResult => html`<key-cap keys=${keys}></key-cap>`;

/** The keys pressed so far, if this slot is being recorded. */
function recordedFor({ activity }: Editor, { command, steps }: Slot): string | undefined {
  const spelling = (one?: Sequence): string => spell(one ? [one] : []);
  const isThis =
    activity?.kind === 'recording' &&
    activity.slot.command === command &&
    spelling(activity.slot.steps) === spelling(steps);
  return isThis ? activity.keys : undefined;
}

/** Shows a slot's keys, and records new ones when it is pressed. */
function renderSlot(editor: Editor, slot: Slot, face: TemplateResult): TemplateResult {
  const { command, steps } = slot;
  const recorded = recordedFor(editor, slot);
  const label = steps ? editor.phrase('change', command, [steps]) : editor.phrase('add', command);
  // Firefox clicks a button on Space even when that Space is being recorded.
  const onClick = (): unknown => recorded === undefined && editor.record(slot);
  return html`<button class="slot ${steps ? '' : 'icon add'} ${recorded === undefined ? '' : 'recording'}" title=${label} @click=${onClick}
    ><span class="spoken">${label}</span><span aria-hidden="true">${recorded === undefined ? face : recorded ? caps(recorded) : '…'}</span></button>`;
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
    ${renderSlot(editor, { command, steps }, caps(spell([steps])))}
    ${iconButton('close', editor.phrase('remove', command, [steps]), () => editor.put({ command, steps }))}
  </span>`;
  return html`${isChanged ? iconButton('reset', editor.phrase('reset', command), () => editor.reset(command)) : nothing}
    ${keys.length ? keys.map(alternative) : html`<small>${editor.words.noKeys}</small>${renderHandle(editor, command)}`}
    ${renderSlot(editor, { command }, icon('add'))}`;
}

function renderRow(editor: Editor, entry: Entry, isEditable: boolean): TemplateResult {
  const { command, label, modes, working, isActive, isLocked } = entry;
  const fixedKeys = html`${isEditable ? html`<small>${editor.words.locked}</small>` : nothing}${working.length ? caps(spell(working)) : nothing}`;
  return html`<li part="row" data-command=${command} class=${working.length ? '' : 'unbound'}>
    <button class="run" ?disabled=${!isActive} @click=${() => editor.run?.(command)}><bdi>${label}</bdi></button>
    ${editor.catalogue.selection === 'active' ? nothing : modes.map((mode) => html`<small class="mode">${mode}</small>`)}
    <span class="keys ${isEditable && !isLocked ? 'editable' : ''}">${isEditable && !isLocked ? renderEditableKeys(editor, entry) : fixedKeys}</span>
  </li>`;
}

/** The commands under their headings, in the order that the page first names each. Those with no heading come last. */
export function renderList(editor: Editor, entries: Entry[], isEditable: boolean): TemplateResult {
  const ordered = [...entries].sort((a, b) => +!a.group - +!b.group);
  const groups = groupBy(ordered, ({ group }) => [group || editor.words.general]);
  // Keyed, so that a row keeps the focus while others come and go.
  const renderGroup = ([heading, members]: [string, Entry[]]): TemplateResult => html`<section part="group">
    <h3><bdi>${heading}</bdi></h3>
    <ul>${repeat(
      members,
      ({ command }) => command,
      (entry) => renderRow(editor, entry, isEditable),
    )}</ul>
  </section>`;
  return html`<div class="groups">${repeat(groups, ([heading]) => heading, renderGroup)}</div>
    <p class="empty" role="status">${entries.length ? nothing : editor.words.nothingFound}</p>`;
}
