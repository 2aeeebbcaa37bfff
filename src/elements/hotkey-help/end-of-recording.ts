// A recording takes every key, so it ends as soon as the visitor turns to anything else.
import { listen, undoAll } from '../../dom/listen.js';
import { isElement } from '../../dom/tree.js';
import { listenAround } from '../../dom/windows.js';
import type { Editor } from '../shared/commands/editor.js';
import type { Host } from './view.js';

/** Caps are how a visitor without a keyboard presses keys. */
const PART_OF_RECORDING = 'key-board, .editor-bar, .recording';

const isAimedAt = (event: Event, selector: string): boolean =>
  event.composedPath().some((node) => isElement(node) && node.matches(selector));

/** Finishes a recording at a click elsewhere, and when the focus goes to what takes keys. Returns the undo. */
export function endRecordingElsewhere(host: Host, editor: Editor): () => void {
  const root = host.shadowRoot!;
  const endsRecording = (event: Event): boolean =>
    editor.activity?.kind === 'recording' && !isAimedAt(event, PART_OF_RECORDING);

  function onPressInHelp(event: Event): void {
    if (!endsRecording(event)) return;
    editor.finishRecording();
    if (editor.activity?.kind !== 'deciding') return;
    // The keys have raised a question, which Close or another button would take away unseen.
    event.preventDefault();
    event.stopPropagation();
  }

  function onPointerDown(event: Event): void {
    // The backdrop closes help at once. All else waits for its click, so that nothing moves under a finger.
    if ((event.target as Element).localName === 'dialog') onPressInHelp(event);
  }

  function onFocus(event: Event): void {
    if (endsRecording(event) && isAimedAt(event, '.search, select')) editor.finishRecording();
  }

  function onClickOnPage(event: Event): void {
    if (host.inline && endsRecording(event) && !event.composedPath().includes(host)) editor.finishRecording();
  }

  return undoAll([
    listen(root, 'click', onPressInHelp, true),
    listen(root, 'pointerdown', onPointerDown, true),
    listen(root, 'focusin', onFocus),
    listenAround(host, 'click', onClickOnPage),
  ]);
}
