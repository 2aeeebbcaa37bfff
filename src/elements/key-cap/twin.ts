import { enhance } from '../../dom/enhance.js';
import { claim } from '../../dom/release.js';

/** Each `data-*` attribute, and the attribute of `<key-cap>` that it sets. */
const ATTRIBUTES = {
  'data-key-cap': 'keys',
  'data-key-cap-command': 'command',
  'data-key-cap-live': 'live',
  'data-key-cap-platform': 'platform',
  'data-key-cap-words': 'words',
};

const ASKS_FOR_CAP = '[data-key-cap],[data-key-cap-command],[data-key-cap-live]';

function drawCapInside(element: Element): () => void {
  const drawnCap = (): Element | null => element.querySelector(':scope > key-cap');

  function draw(): void {
    // A page from Turbo's cache is a clone, which has its cap already.
    const cap = drawnCap() ?? document.createElement('key-cap');
    for (const [source, target] of Object.entries(ATTRIBUTES)) {
      const value = element.getAttribute(source);
      if (value === null) cap.removeAttribute(target);
      else cap.setAttribute(target, value);
    }
    // The author's own text moves into the cap, which shows it when there are no keys to draw.
    cap.append(...[...element.childNodes].filter((child) => child !== cap));
    if (!cap.parentNode) element.append(cap);
    observer.takeRecords();
  }

  // Morphing puts the server's children back, and a parser adds them after the element is first seen.
  const observer = new MutationObserver(draw);
  observer.observe(element, { childList: true });
  draw();

  return () => {
    observer.disconnect();
    const cap = drawnCap();
    cap?.replaceWith(...cap.childNodes);
  };
}

/** Draws a `<key-cap>` inside each `data-key-cap` element, for a CMS that strips unknown tags. */
export function installKeyCapTwin(): void {
  const isOurs = claim(ASKS_FOR_CAP);
  if (isOurs) enhance({ selector: ASKS_FOR_CAP, attributes: Object.keys(ATTRIBUTES), apply: drawCapInside });
}
