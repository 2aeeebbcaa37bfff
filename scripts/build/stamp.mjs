// Tells whether `dist/` is what the sources would give, so that one build can serve every command.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesAmong } from '../lib/files.mjs';
import { ROOT, node } from '../lib/run.mjs';

/** All that the build reads, but for the packages, for which the lock file stands. */
export const BUILD_INPUTS = [
  'src',
  'wordpress',
  'scripts/build.mjs',
  'scripts/build',
  'scripts/lib',
  'rollup.config.mjs',
  'tsconfig.json',
  'package.json',
  'package-lock.json',
  'LICENSE',
  'THIRD-PARTY-NOTICES.md',
];

const STAMP = join(ROOT, '.cache/build-stamp');

function hashOf(paths) {
  const hash = createHash('sha1');
  for (const file of filesAmong(paths)) hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  return hash.digest('hex');
}

const stampFor = (inputs) => `${inputs} ${hashOf(['dist'])}\n`;

/** Call it before a build, and what it returns after. A source that is saved in between then counts as changed. */
export function prepareStamp() {
  const inputs = hashOf(BUILD_INPUTS);
  return () => {
    mkdirSync(dirname(STAMP), { recursive: true });
    writeFileSync(STAMP, stampFor(inputs));
  };
}

export function isBuilt() {
  if (!existsSync(STAMP) || !existsSync(join(ROOT, 'dist'))) return false;
  return readFileSync(STAMP, 'utf8') === stampFor(hashOf(BUILD_INPUTS));
}

/** It also installs the dependencies, if they are missing. */
export const buildIfStale = () => node('scripts/build.mjs', '--if-stale');
