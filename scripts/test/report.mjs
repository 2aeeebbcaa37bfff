import { sum } from '../lib/sum.mjs';
import { allTests, isSlow } from './select.mjs';

const indent = (text) => text.trimEnd().replace(/^/gm, '    ');
const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
const placeOf = ({ file, engine }) => (engine ? `${file} in ${engine}` : file);

/** For a POSIX shell. */
const quote = (text) => `'${text.replaceAll("'", `'\\''`)}'`;

function commandFor({ file, engine }, { name }) {
  const words = ['npm test --', file];
  if (engine && engine !== 'chromium') words.push(`--engines=${engine}`);
  if (name) words.push(`--name=${quote(name)}`);
  return words.join(' ');
}

const describe = (result, failure) => `✖ ${placeOf(result)}: ${failure.title}\n${indent(failure.details)}`;

/** Prints each result as it comes, and the failures again at the end. */
export class Report {
  #results = [];
  #startTime = performance.now();
  #suitesBegun = new Set();
  #request;

  constructor(request) {
    this.#request = request;
  }

  get #passed() {
    return sum(this.#results.map(({ passed }) => passed));
  }

  get #failed() {
    return sum(this.#results.map(({ failures }) => failures.length));
  }

  get hasPassed() {
    return this.#passed > 0 && this.#failed === 0;
  }

  /** Names a suite when its first job starts, and each slow file. */
  start({ title, files: [file], engine }) {
    const step = engine || isSlow(file) ? title : file.split('/', 2).join('/');
    if (!this.#suitesBegun.has(step)) console.log(`Running ${step}`);
    this.#suitesBegun.add(step);
  }

  add(result) {
    const { passed, failures, seconds, printed } = result;
    this.#results.push(result);
    // Many tests warn on purpose, which would bury the results of a whole run.
    if (this.#request.files.length === 1 && printed?.trim()) console.log(indent(printed));
    for (const failure of failures) console.log(describe(result, failure));
    if (passed && !failures.length)
      console.log(`✔ ${placeOf(result)}: ${count(passed, 'test')}, ${seconds.toFixed(1)} s`);
  }

  sumUp() {
    const { words, all, name } = this.#request;
    if (this.#failed) console.log('\nFailures, each with the command that runs it alone:');
    for (const result of this.#results) {
      for (const failure of result.failures) {
        console.log(`\n${describe(result, failure)}\n\n${indent(commandFor(result, failure))}`);
      }
    }

    console.log(`\nThe tests took ${Math.round((performance.now() - this.#startTime) / 1000)} s.`);
    if (!words.length && !all) console.log(`--all adds ${count(allTests().filter(isSlow).length, 'slow file')}.`);
    if (name && !this.#passed && !this.#failed) console.log(`No test there has "${name}" in its name.`);
    console.log(`${this.#passed} passed, ${this.#failed} failed`);
  }
}
