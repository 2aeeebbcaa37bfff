// Usage: check.mjs angular|astro
// Builds an app from the package's tarball and the manual's recipe, and uses it. It needs the registry.
import { installIfMissing } from '../lib/run.mjs';
import { packTarball } from '../lib/tarball.mjs';
import { APPS, buildApp } from './apps.mjs';

const [name] = process.argv.slice(2);
if (!Object.hasOwn(APPS, name)) throw new Error(`Name one of: ${Object.keys(APPS).join(', ')}.`);

installIfMissing();
// It imports a package that may only just have been installed.
const { useApp } = await import('./use-app.mjs');

const { folder, tarball } = packTarball();
await useApp(buildApp(APPS[name], tarball, folder));
