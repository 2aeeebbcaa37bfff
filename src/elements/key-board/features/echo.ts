import { Announcer } from '../../../dom/announcer.js';
import { isPassword } from '../../../dom/field.js';
import { listen, undoAll } from '../../../dom/listen.js';
import { listenAround } from '../../../dom/windows.js';
import { isOwnEvent } from '../../../input/own-events.js';
import { isCharacter } from '../../../keys/names.js';
import type { Name } from '../../../layouts/names.js';
import { TYPING_WORDS } from '../../../words/english/typing.js';
import type { BoardHandle, Feature } from '../contracts.js';

/** Says what a cap has typed. While the focus is on the caps, a screen reader does not follow the field. */
export function start(board: BoardHandle): Feature {
  const { host, wording } = board;
  const announcer = new Announcer(host.shadowRoot!);
  const say = ({ name, lang }: Name): void => announcer.say({ text: name, lang });

  /** It is never sent for a password field. */
  function onKeyPress(event: CustomEvent<{ code: string; text: string }>): void {
    const { code, text } = event.detail;
    const { names, level, platform } = board;
    const name = text ? names.ofText(text) : names.ofKey(code, level, platform);
    // The page's listeners have yet to have their say.
    queueMicrotask(() => {
      // The bar of candidates speaks for a text that is pending.
      if (!event.defaultPrevented && !board.typewriter.bar?.draft.text) say(name);
    });
  }

  /** Only the key's own event tells which field inside a wrapper has got it. */
  function onKeyDown(event: KeyboardEvent): void {
    if (!isOwnEvent(event) || !isPassword(event.composedPath()[0] as Element)) return;
    const { key } = event;
    if (isCharacter(key)) say({ name: wording.of(TYPING_WORDS).typedSecret, lang: wording.lang });
    else if (key === 'Backspace' || key === 'Delete') say(board.names.ofKey(key));
  }

  return {
    stop: undoAll([
      listen(host, 'key-press', onKeyPress),
      listenAround(host, 'keydown', onKeyDown),
      () => announcer.remove(),
    ]),
  };
}
