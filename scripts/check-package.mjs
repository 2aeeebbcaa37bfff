// Checks the package as a user would get it. It needs the registry, so it is apart from `npm test`.
import { buildIfStale } from './build/stamp.mjs';
import { node, run } from './lib/run.mjs';
import { packTarball } from './lib/tarball.mjs';

buildIfStale();

console.log('Packing the tarball, and checking its exports and types');
const { tarball } = packTarball();

node('node_modules/publint/src/cli.js', 'run', '--strict', tarball);
// The package is ES modules alone, and the bundles are for script tags and import maps, which take no types.
const scripts = ['auto', 'keyboard-elements', 'keyboard-elements.esm', 'hotkey-listener'].map(
  (name) => `dist/${name}.js`,
);
const attw = 'node_modules/@arethetypeswrong/cli/dist/index.js';
node(
  attw,
  tarball,
  '--no-definitely-typed',
  '--profile=esm-only',
  '--format=ascii',
  '--exclude-entrypoints',
  'bundle',
  ...scripts,
);

console.log('Installing it from the tarball, and from git, which builds it again');
run(process.execPath, ['--test', '--test-reporter=spec', 'test/package/installed.test.js'], {
  env: { ...process.env, TARBALL: tarball },
});
