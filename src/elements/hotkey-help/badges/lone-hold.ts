import { listen, undoAll } from '../../../dom/listen.js';
import { listenAround, windowsOf } from '../../../dom/windows.js';
import { CTRL, META, readStroke } from '../../../keys/stroke.js';
import type { KeysController } from '../../shared/keys-controller.js';

type Undo = () => void;

/** In ms: longer than a modifier is down before the key of its chord. */
const PAUSE = 500;

/** Each shows that the modifier is up, or is held for something else. */
const ENDS = 'keyup pointerdown pointerup wheel drag contextmenu';

/** Calls `begin` once `mod` has been held alone for a moment, and what that returns when it no longer is. */
export function watchLoneHold(element: Element, keys: KeysController, begin: () => Undo | undefined): Undo {
  let endHold: Undo | undefined;

  function end(): void {
    endHold?.();
    endHold = undefined;
  }

  function onPointerMove({ buttons }: PointerEvent): void {
    if (buttons) end();
  }

  function start(): void {
    const undos: (Undo | undefined)[] = [
      listenAround(element, ENDS, end),
      listenAround(element, 'pointermove', onPointerMove),
      ...windowsOf(element).map((view) => listen(view, 'blur pagehide visibilitychange', end)),
    ];
    const timer = setTimeout(() => undos.push(begin()), PAUSE);
    undos.push(() => clearTimeout(timer));
    endHold = undoAll(undos);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { settings, held } = keys.real;
    const mod = settings.platform === 'mac' ? META : CTRL;
    const { modifierKey, modifiers, eventKey } = readStroke(event, settings.platform);
    const isMod = modifierKey === mod;
    // Windows repeats a modifier that is held.
    if (isMod && event.repeat) return;
    end();
    const isAlone = !(modifiers & ~mod) && held.every(({ key }) => key === eventKey);
    if (isMod && isAlone) start();
  }

  // The stream of keys would do, but it tells nothing of those in a password field.
  return undoAll([listenAround(element, 'keydown', onKeyDown), end]);
}
