// Fetches the pinned packages that data are generated from. Needs npm and tar, or Debian 12's apt-get and dpkg.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.mjs';

const CACHE = join(ROOT, '.cache/packages');

/** The folder gets its name last, so that a fetch which broke off is not taken for a whole one. */
function fetchOnce(name, version, download, unpack) {
  const folder = join(CACHE, `${name}-${version}`.replace(/[@/:]/g, '_'));
  if (existsSync(folder)) return folder;
  const cwd = `${folder}.partial`;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  download({ cwd });
  const [archive] = readdirSync(cwd);
  unpack(archive, { cwd });
  renameSync(join(cwd, 'package'), folder);
  rmSync(cwd, { recursive: true });
  return folder;
}

/** The folder of a Debian package's files, which stands for `/`. */
export const debianPackage = (name, version) =>
  fetchOnce(
    name,
    version,
    (options) => run('apt-get', ['download', `${name}=${version}`], options),
    (archive, options) => run('dpkg', ['-x', archive, 'package'], options),
  );

/** The folder of an npm package's files. None of its scripts run. */
export const npmPackage = (name, version) =>
  fetchOnce(
    name,
    version,
    (options) => run('npm', ['pack', '--silent', '--ignore-scripts', `${name}@${version}`], options),
    (archive, options) => run('tar', ['-xzf', archive], options),
  );
