// The best result of each lesson.
const PREFIX = 'typing-course:';

/** Where storage is blocked or full, results last until the page is left. */
const unstored = new Map();

const isResult = (value) => Number.isFinite(value?.wordsPerMinute) && Number.isFinite(value?.mistakes);

export function bestOf(id) {
  if (unstored.has(id)) return unstored.get(id);
  try {
    const stored = JSON.parse(localStorage.getItem(PREFIX + id));
    return isResult(stored) ? stored : undefined;
  } catch {
    return undefined;
  }
}

function beats(result, best) {
  if (!best) return true;
  if (result.wordsPerMinute === best.wordsPerMinute) return result.mistakes < best.mistakes;
  return result.wordsPerMinute > best.wordsPerMinute;
}

/** Keeps a result if it is the lesson's best, and returns whether it is. */
export function offerResult(id, result) {
  if (!beats(result, bestOf(id))) return false;
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify(result));
    unstored.delete(id);
  } catch {
    unstored.set(id, result);
  }
  return true;
}

const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const describeResult = ({ wordsPerMinute, mistakes }) =>
  `${counted(wordsPerMinute, 'word')} a minute, ${counted(mistakes, 'mistake')}`;
