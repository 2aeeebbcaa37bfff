import { parseArgs } from 'node:util';
import { buildIfStale } from './build/stamp.mjs';
import { quickChromiumOptions } from './lib/browsers.mjs';
import { ENGINES, jobsFor, runJobs } from './test/jobs.mjs';
import { Report } from './test/report.mjs';
import { checkWords, selectFiles } from './test/select.mjs';
import { watch } from './test/watch.mjs';

const USAGE = `Usage: npm test -- [WORD…] [options]

  WORD           run the files whose path has this word, slow ones too
  --name=TEXT    run the tests whose name has this text
  --all          run the slow files too
  --engines=A,B  run test/browser in these: ${ENGINES.join(', ')}
  --watch        run again whenever a file changes`;

const OPTIONS = {
  name: { type: 'string' },
  all: { type: 'boolean' },
  engines: { type: 'string', default: 'chromium' },
  watch: { type: 'boolean' },
  help: { type: 'boolean' },
};

function refuse(problem) {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readCommandLine() {
  try {
    const { values, positionals: words } = parseArgs({ options: OPTIONS, allowPositionals: true });
    const engines = values.engines.split(',');
    const unknown = engines.find((engine) => !ENGINES.includes(engine));
    if (unknown !== undefined) throw new Error(`There is no engine "${unknown}".`);
    checkWords(words);
    return { ...values, engines, words, files: selectFiles({ words, all: values.all }) };
  } catch (error) {
    return refuse(error.message);
  }
}

async function runOnce(request) {
  buildIfStale();
  const jobs = jobsFor(request);
  // If one has to be fetched, the jobs must not each do so.
  if (jobs.some((job) => job.needsChromium)) await quickChromiumOptions();

  const report = new Report(request);
  await runJobs(jobs, report);
  report.sumUp();
  process.exitCode = report.hasPassed ? 0 : 1;
}

const request = readCommandLine();
if (request.help) console.log(USAGE);
else if (request.watch) await watch(request);
else await runOnce(request);
