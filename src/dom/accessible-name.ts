// An element's name by the rules of the Accessible Name computation, with two differences that suit a list of
// shortcuts: drawn keys and what fields hold are left out, and a hidden element has the name that it would have if shown.
import { drawnChildren } from './drawn-children.js';
import { matches, unshadowed } from './unshadowed.js';
import { isElement } from './tree.js';

const DRAWN_KEYS = 'key-cap,kbd,[data-key-cap]';
const NEVER_TEXT = 'script,style,noscript,template,desc,metadata';
const FIELDS = 'select,textarea,[contenteditable]:not([contenteditable=false])';
const INPUT_BUTTONS = 'input:is([type=button],[type=submit],[type=reset],[type=image])';
/** The browser's own words on these can't be read. */
const DEFAULT_LABELS: Partial<Record<string, string>> = { submit: 'Submit', reset: 'Reset' };

/** One string of CSS `content`, or the alternative text after its slash. */
const CONTENT_STRING = /(?:^|\/ )"((?:[^"\\]|\\.)*)"$/;
/** Icon fonts draw with characters of the private use areas. */
const ICON_CHARACTERS = /\p{Co}/gu;

interface Walk {
  /** The element whose name is wanted. */
  subject: Element;
  /** The `visibility` of where the walk began. Content is hidden only if it is less visible than that. */
  visibility: string;
  /** Inside a label that is itself hidden, hidden content counts. */
  readsHidden: boolean;
  /** `aria-labelledby` is followed once, and no further. */
  isInReference: boolean;
}

const hasText = (text: string): boolean => text.trim() !== '';

const isRemoved = (element: Element, { display }: CSSStyleDeclaration): boolean =>
  display === 'none' || matches(element, '[aria-hidden=true i]');

function generatedText(element: Element): string {
  const strings = ['::before', '::after'].map((pseudo) => {
    const { content } = getComputedStyle(element, pseudo);
    return CONTENT_STRING.exec(content)?.[1] ?? '';
  });
  return strings
    .join('')
    .replace(/\\(["\\])/g, '$1')
    .replace(ICON_CHARACTERS, '');
}

function childText(child: Node, isParentShown: boolean, walk: Walk): string {
  if (child.nodeType === Node.TEXT_NODE) return isParentShown ? (child as Text).data : '';
  if (!isElement(child) || child === walk.subject || matches(child, `${DRAWN_KEYS},${NEVER_TEXT}`)) return '';
  const style = getComputedStyle(child);
  if (!walk.readsHidden && isRemoved(child, style)) return '';
  if (child.localName === 'br') return ' ';

  // A child of an invisible element can make itself visible again.
  const isShown = walk.readsHidden || style.visibility === 'visible' || style.visibility === walk.visibility;
  const text = isShown ? nameOf(child, walk) : contentOf(child, false, walk);
  const isInLine = style.display === 'inline' || style.display === 'contents';
  return isInLine ? text : ` ${text} `;
}

function contentOf(element: Element, isShown: boolean, walk: Walk): string {
  if (matches(element, FIELDS)) return '';
  const texts = drawnChildren(element).map((child) => childText(child, isShown, walk));
  const text = texts.join('');
  // Beside real text, what CSS adds is mostly an ornament, or the shortcut itself.
  return hasText(text) || !isShown ? text : text + generatedText(element);
}

function labelText(label: Element, walk: Walk): string {
  const style = getComputedStyle(label);
  const readsHidden = isRemoved(label, style) || style.visibility !== walk.visibility;
  return nameOf(label, { ...walk, readsHidden });
}

function referencedText(element: Element, walk: Walk): string {
  if (walk.isInReference) return '';
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
  const labels = ids.flatMap((id) => root.getElementById?.(id) ?? []);
  return labels.map((label) => labelText(label, { ...walk, isInReference: true })).join(' ');
}

/** What HTML and SVG name an element by. */
function nativeText(element: Element, walk: Walk): string | null | undefined {
  // Reading `labels` walks the whole page.
  const mayHaveLabels = element === walk.subject && matches(element, '[id],label *');
  const labels = mayHaveLabels ? unshadowed(element as HTMLInputElement, 'labels') : undefined;
  const fromLabels = [...(labels ?? [])].map((label) => labelText(label, walk)).join(' ');
  if (hasText(fromLabels)) return fromLabels;
  if (matches(element, INPUT_BUTTONS))
    return (
      element.getAttribute('alt') ?? element.getAttribute('value') ?? DEFAULT_LABELS[(element as HTMLInputElement).type]
    );
  if (element.localName === 'svg') return element.querySelector(':scope>title')?.textContent;
  return element.getAttribute('alt');
}

function nameOf(element: Element, walk: Walk): string {
  const referenced = referencedText(element, walk);
  if (hasText(referenced)) return referenced;
  const label = element.getAttribute('aria-label') ?? '';
  if (hasText(label)) return label;
  const native = nativeText(element, walk) ?? '';
  if (hasText(native)) return native;
  const content = contentOf(element, true, walk);
  if (hasText(content)) return content;
  // White space may be all that parts two words.
  return element.getAttribute('title') || content;
}

export function accessibleName(element: Element): string {
  const { visibility } = getComputedStyle(element);
  const name = nameOf(element, { subject: element, visibility, readsHidden: false, isInReference: false });
  const text = hasText(name) ? name : (element.getAttribute('placeholder') ?? '');
  return text.replace(/\s+/g, ' ').trim();
}
