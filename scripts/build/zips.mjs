// Zips for sites with no build of their own: the files to host, and a WordPress plugin.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { filesIn, readJson, readText } from '../lib/files.mjs';
import { ROOT } from '../lib/run.mjs';
import { LATER_DATA } from './downloads.mjs';

export const SITE_ZIP = 'dist/keyboard-elements.zip';
/** It has no later dictionaries, so that it stays under the 2 MB that PHP allows for an upload. */
export const PLUGIN_ZIP = 'dist/keyboard-elements-wordpress.zip';
export const FULL_PLUGIN_ZIP = 'dist/keyboard-elements-wordpress-full.zip';

const { name, version } = readJson('package.json');

/** The plugin loads `auto.js`, which never asks for the other scripts or for a layout's own. */
const NEEDED_BY_AUTO = /^(auto\.js|NOTICES\.md|chunks\/|data\/)/;

/** `lib/` is for bundlers. */
const isHosted = (path) => !path.startsWith('lib/') && !path.endsWith('.zip');

/** Each unpacks into one folder. */
function writeZip(path, entries) {
  const files = Object.fromEntries(entries.map(([file, bytes]) => [`${name}/${file}`, bytes]));
  writeFileSync(join(ROOT, path), zipSync(files, { level: 9 }));
}

export function writeZips() {
  const hosted = filesIn('dist')
    .filter(isHosted)
    .map((path) => [path, readFileSync(join(ROOT, 'dist', path))]);
  writeZip(SITE_ZIP, hosted);

  const scripts = hosted.filter(([path]) => NEEDED_BY_AUTO.test(path)).map(([path, bytes]) => [`dist/${path}`, bytes]);
  const php = filesIn('wordpress').map((path) => [
    path,
    Buffer.from(readText('wordpress', path).replaceAll('{version}', version)),
  ]);
  writeZip(FULL_PLUGIN_ZIP, [...php, ...scripts]);
  writeZip(PLUGIN_ZIP, [...php, ...scripts.filter(([path]) => !path.startsWith(`dist/${LATER_DATA}/`))]);
}
