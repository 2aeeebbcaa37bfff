/** In ms. */
const LONGEST_WAIT = 250;

/**
 * Calls back in a microtask. The parser runs those at each custom element, so while the page is being parsed it waits
 * for the end of that, or for a short time.
 */
export function soonAfterParsing(callback: () => void): void {
  if (document.readyState !== 'loading') return queueMicrotask(callback);
  const timer = setTimeout(run, LONGEST_WAIT);
  document.addEventListener('readystatechange', run);

  function run(): void {
    clearTimeout(timer);
    document.removeEventListener('readystatechange', run);
    callback();
  }
}
