import assert from 'node:assert/strict';
import { test } from 'node:test';
import { VERSION } from '#lib/dom/release.js';
import { folderBeside } from '#lib/entries/downloads/folder.js';

const fileFor = (url) => new URL('data/x.js', folderBeside(url)).href;

const SHORT = ['', '@0', '@^0.1.0', '@0.x', '@latest?module', '%400.1.0', '?v=a/b.js', '#a/b.js', '@>=0.1.0 <1'];
const LONG = ['/', '/dist/auto.js', '@0/dist/keyboard-elements.min.js?x=1', '@0.1.0/+esm', '@0.1.0/es2022/index.mjs'];
const CDNS = [
  'https://unpkg.com',
  'http://www.unpkg.com',
  'https://cdn.jsdelivr.net/npm',
  'https://test-cf.fastly.jsdelivr.net/npm',
  'https://esm.sh',
  'https://raw.esm.sh',
  'https://esm.run',
];
const UNKNOWN = ['https://cdn.example', 'https://cdn.example:8443/mirror/npm', 'https://unpkg.com.example'];

test('on a CDN, files come from this very release', () => {
  const cases = [...CDNS.map((host) => [host, [...SHORT, ...LONG]]), ...UNKNOWN.map((host) => [host, SHORT])];
  for (const [host, endings] of cases) {
    for (const ending of endings) {
      const { href } = new URL(`${host}/keyboard-elements${ending}`);
      assert.equal(fileFor(href), `${host}/keyboard-elements@${VERSION}/dist/data/x.js`, href);
    }
  }
});

test('a script that is joined to, or bundled in, another package takes nothing from that or its neighbours', () => {
  for (const [host, url] of [
    ['https://cdn.jsdelivr.net/npm', 'https://cdn.jsdelivr.net/combine/npm/keyboard-elements,npm/other/a.js'],
    ['https://cdn.example/npm', 'https://cdn.example/combine/gh/a/b/c.js,npm/keyboard-elements,npm/other/a.js'],
    ['https://unpkg.com', 'https://unpkg.com/theme.js'],
    ['https://esm.sh', 'https://esm.sh/v135/*keyboard-elements@0.1.0'],
    ['https://cdn.example', 'https://cdn.example/theme@2'],
  ]) {
    assert.equal(fileFor(url), `${host}/keyboard-elements@${VERSION}/dist/data/x.js`, url);
  }
});

test('any other script has its files beside it', () => {
  for (const folder of [
    'https://site.example/keyboard-elements/',
    'https://site.example/keyboard-elements@0.1.0/',
    'https://site.example/combine/',
    'https://site.example/unpkg.com/',
    'https://cdn.example/keyboard-elements@0/dist/',
    'https://cdn.jsdelivr.net/gh/someone/fork@1/dist/',
    'file:///kiosk/',
  ]) {
    for (const file of ['auto.js', 'keyboard-elements.js?ver=6.1/2', 'keyboard-elements@0.1.0.js', 'all.mjs']) {
      assert.equal(fileFor(folder + file), `${folder}data/x.js`);
    }
  }
});
