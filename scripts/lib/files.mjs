// Paths are from the project's root.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from './run.mjs';

export const readText = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
export const readJson = (...path) => JSON.parse(readText(...path));

/** False also for what has just been removed, and for an editor's link that leads nowhere. */
const isFile = (...path) => !!statSync(join(ROOT, ...path), { throwIfNoEntry: false })?.isFile();

/** The files at any depth of a folder, by their paths in it, with `/` on every system. */
export function filesIn(folder) {
  const paths = readdirSync(join(ROOT, folder), { recursive: true });
  return paths.filter((path) => isFile(folder, path)).map((path) => path.replaceAll(sep, '/'));
}

/** These files, and those in these folders. */
export const filesAmong = (paths) =>
  paths.flatMap((path) => (isFile(path) ? path : filesIn(path).map((file) => `${path}/${file}`))).sort();
