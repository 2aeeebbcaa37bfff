import { enhance } from '../../../page/enhance.js';
import { listen } from '../../../page/listen.js';
import { reportProblem } from '../../../page/report.js';
import { isWritable } from '../../../typing/edit.js';
import { isField } from '../../../typing/field.js';
import { KeyBoard } from '../key-board.js';
import { boardFor, twinOf } from './board.js';
import { keepSystemKeyboardAway, restoreInputMode } from './input-mode.js';
import { keepIn, removeCopies } from './keep-in.js';

function popUpOnFocus(field: HTMLElement): () => void {
  /** Set from the moment that the pop-up is asked for. Aborting it closes the pop-up. */
  let opening: AbortController | undefined;

  function close(): void {
    opening?.abort();
    opening = undefined;
  }

  function open(): void {
    if (opening || !isWritable(field)) return;
    const { signal } = (opening = new AbortController());
    const kind = field.inputMode || field.getAttribute('type');
    // A phone decides on its keyboard as the field takes the focus, long before the pop-up has loaded.
    keepSystemKeyboardAway(field, signal);
    import('./pop-up.js')
      .then(({ showPopUp }) => signal.aborted || showPopUp(field, { kind, signal, close }))
      .catch((error: unknown) => {
        close();
        reportProblem(field, error);
      });
  }

  restoreInputMode(field);
  const root = field.getRootNode() as Document | ShadowRoot;
  removeCopies(root);
  const stopListening = listen(field, 'focus click', open);
  if (root.activeElement === field) open();
  return () => {
    close();
    stopListening();
  };
}

/** Gives `data-key-board` elements their board: a pop-up for a field, and one drawn inside for anything else. */
export function installKeyBoardTwin(): void {
  enhance({
    selector: '[data-key-board]',
    attributes: KeyBoard.observedAttributes.map(twinOf),
    apply: (element) =>
      element.localName === 'input' || isField(element) ? popUpOnFocus(element) : keepIn(element, boardFor(element)),
  });
}
