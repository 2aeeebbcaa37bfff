// What `data-key-board*` attributes say: an element's own, over those that `data-key-board-fields` gives it.
import { oncePerPage } from '../../../dom/release.js';
import { treesAround } from '../../../dom/tree.js';
import { matches } from '../../../dom/unshadowed.js';
import { type Settings, settingsWrittenOn } from '../../shared/twin.js';
import { KeyBoard } from '../key-board.js';

export type { Settings };

/** The attribute that sets one of `<key-board>`'s. */
export const twinOf = (name: string): string => (name === 'layout' ? 'data-key-board' : `data-key-board-${name}`);

const names = (): string[] => [...KeyBoard.observedAttributes, 'dock'];

export const settingAttributes = (): string[] => names().map(twinOf);

/** The elements that give their settings to fields, each with its selector. An empty one matches every field. */
export const providers = oncePerPage('field-providers', () => new Map<Element, string>());

export const ownSettingsOf = (element: Element): Settings => settingsWrittenOn(element, names(), twinOf);

/** Of several, one with a selector wins, and then the later in the page. */
export function providerFor(owner: Element): Element | undefined {
  const trees = treesAround(owner);
  const fitting = [...providers.keys()]
    .filter((provider) => trees.includes(provider.getRootNode()) && matches(owner, providers.get(provider) || '*'))
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  return fitting.findLast((provider) => providers.get(provider)) ?? fitting.at(-1);
}

export function settingsOf(owner: Element): Settings {
  const own = ownSettingsOf(owner);
  const provider = providerFor(owner);
  const given = provider ? ownSettingsOf(provider) : {};
  delete given.for;
  // A field that asks for a whole keyboard does not get a bar.
  if ('layout' in own) delete given.characters;
  return { ...given, ...own };
}

export function boardWith(settings: Settings): KeyBoard {
  const board = document.createElement('key-board');
  for (const name of KeyBoard.observedAttributes) {
    const value = settings[name];
    if (value !== undefined) board.setAttribute(name, value);
  }
  return board;
}
