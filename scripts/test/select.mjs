import { filesAmong } from '../lib/files.mjs';

/** The longest to run come first, so that short files fill the end of a run. */
const SUITES = ['test/browser', 'test/pages', 'test/node'];

export const isTest = (file) => file.endsWith('.test.js');
export const isSlow = (file) => file.endsWith('.slow.test.js');
export const runsInBrowser = (file) => file.startsWith('test/browser/');

export const allTests = () => SUITES.flatMap((suite) => filesAmong([suite]).filter(isTest));

/** A shell may complete a path with `./` in front, or with backslashes. */
const asPathPart = (word) => word.replaceAll('\\', '/').replace(/^\.\//, '');

const hasWord = (file, word) => file.includes(asPathPart(word));

/** With no word, all files but the slow ones, unless `all` asks for those too. */
export function selectFiles({ words, all }) {
  const isChosen = (file) => (words.length ? words.some((word) => hasWord(file, word)) : all || !isSlow(file));
  return allTests().filter(isChosen);
}

export function checkWords(words) {
  const files = allTests();
  const unmatched = words.find((word) => !files.some((file) => hasWord(file, word)));
  if (unmatched) throw new Error(`No test file has "${unmatched}" in its path. For a test's name, use --name.`);
}
