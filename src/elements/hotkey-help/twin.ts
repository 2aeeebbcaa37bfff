import { create } from '../../dom/create.js';
import { enhance } from '../../dom/enhance.js';
import { listen, undoAll } from '../../dom/listen.js';
import { claim } from '../../dom/release.js';
import { matches } from '../../dom/unshadowed.js';
import { DrawnNodes, settingsWrittenOn } from '../shared/twin.js';
import { HotkeyHelp } from './hotkey-help.js';
import { keepFocus } from './pieces.js';
import { DRAWN_BY_TWIN } from './view.js';

const TWIN = 'data-hotkey-help';
/** These open help. Any other element gets it inside. */
const OPENER = 'a,button,[role=button],[role=menuitem]';

const drawnNodes = new DrawnNodes(DRAWN_BY_TWIN);
/** Where each author's button stood when help was put beside it. */
const parents = new WeakMap<Element, ParentNode>();

const hasLeftItsHelp = (button: Element): boolean => parents.has(button) && parents.get(button) !== button.parentNode;

const twinOf = (name: string): string => `${TWIN}-${name}`;

function helpFor(element: Element): HotkeyHelp {
  const value = element.getAttribute(TWIN)!.trim();
  // JSX writes `true` for an attribute with no value.
  const keys = ['', 'true'].includes(value) ? undefined : value;
  const settings = settingsWrittenOn(element, HotkeyHelp.observedAttributes, twinOf);
  return create('hotkey-help', { keys, ...settings }) as HotkeyHelp;
}

/** Help stands beside the author's button: inside, each click in its dialog would be one on that button. */
function openWith(button: Element, help: HotkeyHelp): () => void {
  function open(event: Event): void {
    event.preventDefault();
    void help.show();
  }

  help.append(create('span', { slot: 'button' }));
  // It must take no room, not even the gap of a flex box.
  help.style.position = 'absolute';
  const parent = button.parentNode!;
  const insert = (): void => {
    parent.insertBefore(help, button.parentNode === parent ? button : null);
  };
  parents.set(button, parent);
  return undoAll([
    () => parents.delete(button),
    drawnNodes.keep(parent, help, insert),
    listen(button, 'click', open),
    listen(button, 'mousedown', keepFocus),
  ]);
}

function giveHelp(element: HTMLElement): () => void {
  const help = helpFor(element);
  const isOpener = !help.inline && matches(element, OPENER);
  return isOpener ? openWith(element, help) : drawnNodes.keep(element, help);
}

/** Gives each `data-hotkey-help` element a `<hotkey-help>`, for a CMS that strips unknown tags. */
export function installHotkeyHelpTwin(): void {
  const isOurs = claim(`[${TWIN}]`);
  if (!isOurs) return;
  const attributes = [TWIN, ...HotkeyHelp.observedAttributes.map(twinOf)];
  enhance(
    { selector: `[${TWIN}]:not([${TWIN}=false])`, attributes, isOutdated: hasLeftItsHelp, apply: giveHelp },
    drawnNodes.copyRemover,
  );
}
