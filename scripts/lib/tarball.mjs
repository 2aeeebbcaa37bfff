import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './run.mjs';

/** Packs the package into a new folder, which is removed when this process ends. */
export function packTarball() {
  const folder = mkdtempSync(join(tmpdir(), 'keyboard-elements-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  run('npm', ['pack', '--loglevel=error', '--pack-destination', folder]);
  return { folder, tarball: join(folder, readdirSync(folder)[0]) };
}
