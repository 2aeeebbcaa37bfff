import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { listLayouts } from '#lib/layouts/list.js';
import { filesIn, readText } from '../../scripts/lib/files.mjs';
import { MANUAL, picturesInManual } from '../../scripts/lib/manual.mjs';
import { SCENES } from '../../scripts/pictures/scenes.mjs';

const anchorsIn = (file) =>
  [...readText(file).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksIn = (file) =>
  [...readText(file).matchAll(/]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
    file,
    target: path ? join(dirname(file), path) : file,
    anchor,
  }));

const LINKS = MANUAL.flatMap(linksIn);
const missingFrom = (file, names) => names.filter((name) => !readText(file).includes(`\`${name}\``));

test('every link in the manual leads somewhere', () => {
  const leadsSomewhere = ({ target, anchor }) => existsSync(target) && (!anchor || anchorsIn(target).includes(anchor));
  assert.deepEqual(
    LINKS.filter((link) => !leadsSomewhere(link)),
    [],
  );
});

test('every page has a link to it', () => {
  const isLinked = (page) => LINKS.some(({ file, target }) => target === page && file !== page);
  assert.deepEqual(
    MANUAL.filter((page) => !isLinked(page)),
    [],
  );
});

test('each picture is on a page, and has a scene that makes it', () => {
  const files = filesIn('docs/pictures').map((name) => name.replace('.png', ''));
  assert.deepEqual([...picturesInManual().keys()].sort(), files.sort());
  assert.deepEqual(Object.keys(SCENES).sort(), files);
});

test('the reference has every public attribute, event, part and CSS property', () => {
  const lines = readText('test/fixtures/public-surface.txt').matchAll(/^(?:attribute|event|part|css) \S+ (\S+)/gm);
  const names = [...lines].map(([, name]) => name);
  assert.ok(names.includes('data-hotkey'));
  assert.deepEqual(missingFrom('docs/reference.md', names), []);
});

test('the list of layouts has every name', async () => {
  const ids = (await listLayouts()).map(({ id }) => id);
  assert.deepEqual(missingFrom('docs/layout-list.md', ids), []);
});
