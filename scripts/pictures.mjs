// Usage: pictures.mjs [NAME…]
// Makes the manual's pictures from the manual's own examples.
import { join } from 'node:path';
import { buildIfStale } from './build/stamp.mjs';
import { picturesInManual } from './lib/manual.mjs';
import { ROOT } from './lib/run.mjs';

buildIfStale();
// These import packages that may only just have been installed.
const { openSite } = await import('../test/support/pages/site.js');
const { SCENES } = await import('./pictures/scenes.mjs');
const { takePicture } = await import('./pictures/camera.mjs');

const snippets = picturesInManual();
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
const unknown = names.filter((name) => !Object.hasOwn(SCENES, name));
if (unknown.length) throw new Error(`No scene is called ${unknown.join(' or ')}. See scripts/pictures/scenes.mjs.`);

const site = await openSite();
try {
  for (const name of names) {
    const path = `docs/pictures/${name}.png`;
    await takePicture(site, SCENES[name], snippets.get(name), join(ROOT, path));
    console.log(path);
  }
} finally {
  await site.close();
}
