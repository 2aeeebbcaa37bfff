// Usage: check.mjs angular|astro
// Builds an app from the package's tarball and the manual's recipe, and uses it. It needs the registry.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installIfMissing, run } from '../lib/run.mjs';
import { APPS, buildApp } from './apps.mjs';

const [name] = process.argv.slice(2);
if (!Object.hasOwn(APPS, name)) throw new Error(`Name one of: ${Object.keys(APPS).join(', ')}.`);

installIfMissing();
// It imports a package that may only just have been installed.
const { useApp } = await import('./use-app.mjs');

const folder = mkdtempSync(join(tmpdir(), 'keyboard-elements-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
run('npm', ['pack', '--loglevel=error', '--pack-destination', folder]);
const tarball = join(folder, readdirSync(folder)[0]);

await useApp(buildApp(APPS[name], tarball, folder));
