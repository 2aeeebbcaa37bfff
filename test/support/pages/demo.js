import { untilDrawn, untilQuiet } from './waiting.js';

const DESKTOP = { width: 1200, height: 800 };

/** Opens a page of the demo, and waits for all that `auto.js` brings to it. `prepare` runs in the page first. */
export async function openDemo(site, path, { viewport = DESKTOP, scheme = 'light', prepare } = {}) {
  const page = await site.newPage();
  await page.setViewport(viewport);
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
  if (prepare) await page.evaluateOnNewDocument(prepare);
  await page.goto(site.site.origin + path);
  await untilQuiet(page);
  await untilDrawn(page);
  return page;
}

/** The compiled examples are development builds, and Lit says so. */
export const problemsOf = ({ problems }) => problems.filter((text) => !text.startsWith('Lit is in dev mode'));

/** Waits for an element's value, or else its text, to be this. */
export function untilShown(page, selector, text) {
  const isShown = (selector, text) => {
    const element = document.querySelector(selector);
    return (element.value ?? element.textContent) === text;
  };
  return page.waitForFunction(isShown, { polling: 20 }, selector, text);
}
