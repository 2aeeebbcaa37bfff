// Tells `jobs.mjs` how a file of `node:test` went.
import { relative, sep } from 'node:path';
import { inspect } from 'node:util';

const withoutInternals = (text) => text.replace(/^ +at .*\bnode:.*\n?/gm, '');

function detailsOf(error) {
  const thrown = error.cause ?? error;
  // An assertion's message has its values already.
  return withoutInternals(thrown.code === 'ERR_ASSERTION' ? thrown.stack : inspect(thrown));
}

export default async function* report(events) {
  const file = relative(process.cwd(), process.argv[1]).replaceAll(sep, '/');
  const result = { file, passed: 0, failures: [] };
  const names = [];

  for await (const { type, data } of events) {
    if (type === 'test:start') names.splice(data.nesting, Infinity, data.name);
    // Node tells in this way of an error that came after its test had ended.
    if (type === 'test:diagnostic' && /^(Error|Warning):/.test(data.message)) yield `${data.message}\n`;
    if (type === 'test:pass' && data.details.type !== 'suite' && !data.skip) result.passed++;
    if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') {
      const title = [...names.slice(0, data.nesting), data.name].join(' › ');
      const name = data.details.type === 'suite' ? undefined : data.name;
      result.failures.push({ title, name, details: detailsOf(data.details.error) });
    }
  }
  process.send({ ...result, seconds: process.uptime() });
}
