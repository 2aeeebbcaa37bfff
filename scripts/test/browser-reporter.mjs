// Tells `jobs.mjs` how each file of Web Test Runner went.
import { relative, sep } from 'node:path';
import { format } from 'node:util';
import { sum } from '../lib/sum.mjs';

function testsIn(suite, around = []) {
  const names = suite.name ? [...around, suite.name] : around;
  const own = suite.tests.map((test) => ({ ...test, title: [...names, test.name].join(' › ') }));
  return [...own, ...suite.suites.flatMap((inner) => testsIn(inner, names))];
}

function detailsOf({ message, stack, expected, actual }) {
  const values = expected === undefined ? [] : [`Expected: ${expected}`, `Actual: ${actual}`];
  return [message, ...values, stack].filter(Boolean).join('\n');
}

const consoleOf = ({ logs, request404s }) => [
  ...logs.map((parts) => format(...parts)),
  ...request404s.map((path) => `Not found: ${path}`),
];

function resultOf(session) {
  const tests = session.testResults ? testsIn(session.testResults) : [];
  const ofTests = tests
    .filter(({ error }) => error)
    .map(({ title, name, error }) => ({ title, name, details: detailsOf(error) }));
  // The runner gives the cause of a failed import only in the page's console.
  const ofFile = session.errors.map((error) => ({
    title: 'outside a test',
    details: [detailsOf(error), ...consoleOf(session)].join('\n'),
  }));
  return {
    file: relative(process.cwd(), session.testFile).replaceAll(sep, '/'),
    passed: tests.filter((test) => test.passed && !test.error).length,
    failures: [...ofTests, ...ofFile],
    seconds: sum(tests.map(({ duration = 0 }) => duration)) / 1000,
    printed: consoleOf(session).join('\n'),
  };
}

export const browserReporter = {
  reportTestFileResults({ sessionsForTestFile }) {
    for (const session of sessionsForTestFile) process.send(resultOf(session));
  },
};
