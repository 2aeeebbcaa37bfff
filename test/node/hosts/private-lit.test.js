import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { privateLit } from '../../../scripts/build/private-lit.mjs';

/** Bundles the installed Lit, as if a release had changed it in this way. */
async function bundleLit(change) {
  const plugins = [{ name: 'later-lit', transform: change }, privateLit(), nodeResolve({ browser: true })];
  const bundle = await rollup({ input: 'node_modules/lit/index.js', plugins });
  return (await bundle.generate({})).output[0].code;
}

test('the installed Lit is rewritten', async () => {
  assert.match(await bundleLit((code) => code), /litGlobal\.litPropertyMetadata/);
});

for (const word of ['globalThis', 'litPropertyMetadata', 'metadata', 'innerHTML']) {
  test(`the build fails if Lit no longer says ${word}`, () =>
    assert.rejects(
      bundleLit((code) => code.replaceAll(word, 'renamed')),
      new RegExp(`Nothing in Lit matches .*${word}`),
    ));
}
