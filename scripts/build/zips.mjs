// Two zips for sites with no build of their own: the files to host, and a WordPress plugin.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { filesIn, readJson } from '../lib/files.mjs';
import { ROOT } from '../lib/run.mjs';
import { unbundledDownloads } from './downloads.mjs';

export const SITE_ZIP = 'dist/keyboard-elements.zip';
export const PLUGIN_ZIP = 'dist/keyboard-elements-wordpress.zip';

const { name, version } = readJson('package.json');

/** The plugin loads `auto.js`, which never asks for the other scripts or for a layout's own. */
const NEEDED_BY_AUTO = /^(auto\.js|NOTICES\.md|chunks\/|data\/|lib\/)/;

/** `lib/` is for bundlers, but for the data that pages download as it lies there. */
function hostedFiles() {
  const built = filesIn('dist').filter((path) => !path.startsWith('lib/') && !path.endsWith('.zip'));
  return [...built, ...unbundledDownloads()];
}

/** Each unpacks into one folder. */
function writeZip(path, entries) {
  const files = Object.fromEntries(entries.map(([file, bytes]) => [`${name}/${file}`, bytes]));
  writeFileSync(join(ROOT, path), zipSync(files));
}

export function writeZips() {
  const hosted = hostedFiles().map((path) => [path, readFileSync(join(ROOT, 'dist', path))]);
  writeZip(SITE_ZIP, hosted);

  const scripts = hosted.filter(([path]) => NEEDED_BY_AUTO.test(path)).map(([path, bytes]) => [`dist/${path}`, bytes]);
  const plugin = filesIn('wordpress').map((path) => {
    const code = readFileSync(join(ROOT, 'wordpress', path), 'utf8');
    return [path, Buffer.from(code.replaceAll('{version}', version))];
  });
  writeZip(PLUGIN_ZIP, [...plugin, ...scripts]);
}
