// `data-key-board-fields`. It is the focus that is followed, so fields that come later need no watching.
import { enhance } from '../../../dom/enhance.js';
import { isEditor, isField } from '../../../dom/field.js';
import { takesNumber } from '../../../dom/field-kind.js';
import { claim } from '../../../dom/release.js';
import { IGNORE, ancestorsOf, closestAround, hostOf, treesAround } from '../../../dom/tree.js';
import { focusFor, windowOf } from '../../../dom/windows.js';
import { refuse } from '../../../keys/error.js';
import { fieldOf } from '../../../typing/find-field.js';
import { pageOpener } from './install.js';
import { providerFor, providers, settingAttributes, settingsOf } from './settings.js';

const FIELDS = 'data-key-board-fields';

function selectorOf(provider: Element): string {
  const selector = provider.getAttribute(FIELDS)!.trim();
  try {
    provider.matches(selector || '*');
  } catch {
    refuse(`"${selector}" in ${FIELDS} is no CSS selector.`);
  }
  return selector;
}

/** What a selector may call a field by: itself, a component around it, or the textarea that its editor has replaced. */
function namesakesOf(field: HTMLElement, root: ParentNode): Element[] {
  const hosts = treesAround(field).flatMap((tree) => hostOf(tree) ?? []);
  const mayBeEditor = isEditor(field) || field.localName === 'textarea';
  const textareas = mayBeEditor ? [...root.querySelectorAll('textarea')] : [];
  return [field, ...hosts, ...textareas.filter((textarea) => fieldOf(textarea) === field)];
}

/** A bar of letters has nothing for a number. */
function isBarOfNoUse(owner: Element, field: Element): boolean {
  const { characters } = settingsOf(owner);
  return characters !== undefined && takesNumber(field) && !/[\d\p{Sm}.,-]/u.test(characters);
}

function provide(provider: HTMLElement): () => void {
  const { ownersByMarkup, offerPopUp, closePopUp, currentOwner, reserveFirstPlace } = pageOpener();
  const root = provider.getRootNode() as Document | ShadowRoot;
  const view = windowOf(provider);
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };

  function offer(event?: Event): void {
    const field = focusFor(provider);
    // A move of the focus within a shadow tree is not heard outside it.
    for (const tree of treesAround(field)) tree.addEventListener('focusin', offer, options);
    const isOnField = event?.type !== 'click' || event.composedPath().includes(field);
    if (!isOnField || !isField(field) || closestAround(field, `[${IGNORE}]`)) return;
    const namesakes = namesakesOf(field, root);
    if ([...namesakes, ...ancestorsOf(field)].some((around) => ownersByMarkup.has(around))) return;
    const owner = namesakes.find((namesake) => providerFor(namesake) === provider);
    if (owner && !isBarOfNoUse(owner, field)) offerPopUp(owner, field, event);
  }

  providers.set(provider, selectorOf(provider));
  reserveFirstPlace(view);
  for (const type of ['focusin', 'click']) root.addEventListener(type, offer, options);
  // The focus goes into an editor's frame with no event but the window's.
  view.addEventListener('blur', () => setTimeout(offer), { signal: listening.signal });
  offer();
  return () => {
    listening.abort();
    const owner = currentOwner();
    if (owner && !ownersByMarkup.has(owner) && providerFor(owner) === provider) closePopUp(owner);
    providers.delete(provider);
  };
}

/** Has each `data-key-board-fields` element give its settings, and the pop-up, to the fields that it names. */
export function installKeyBoardFields(): void {
  const selector = `[${FIELDS}]`;
  const isOurs = claim(selector);
  if (isOurs) enhance({ selector, attributes: [FIELDS, ...settingAttributes()], apply: provide });
}
