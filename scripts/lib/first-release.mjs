// Release 0.1.0, built from git: a neighbour for the test of two versions, and a contender in the benchmark.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from './run.mjs';

const COMMIT = 'ec13445';

/** We no longer install this plugin, so its configuration gets terser itself. */
const TERSER_PLUGIN = "import terser from '@rollup/plugin-terser';";
const PLAIN_TERSER = `import { minify } from 'terser';
  const terser = (options) => ({ name: 'minify', renderChunk: (code) => minify(code, { ...options, toplevel: true }) });`;

const bundlingScript = (isMinified) => `
  import { rollup } from 'rollup';
  import configs from './rollup.config.mjs';
  for (const config of configs) {
    const plugins = config.plugins.filter(({ name }) => ${isMinified} || !name.includes('minify'));
    await (await rollup({ ...config, plugins })).write(config.output);
  }`;

function checkOut(folder) {
  try {
    execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), COMMIT], { cwd: ROOT });
  } catch (cause) {
    throw new Error(`This builds commit ${COMMIT}, so it needs a clone with the whole history.`, { cause });
  }
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: folder });
}

function compile(folder) {
  const sources = readdirSync(join(folder, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  const entryPoints = sources.map((file) => join('src', file));
  buildSync({ absWorkingDir: folder, entryPoints, outdir: 'dist/lib', target: 'es2022', charset: 'utf8' });
}

function bundle(folder, isMinified) {
  const config = join(folder, 'rollup.config.mjs');
  writeFileSync(config, readFileSync(config, 'utf8').replace(TERSER_PLUGIN, PLAIN_TERSER));
  execFileSync(process.execPath, ['--input-type=module', '--eval', bundlingScript(isMinified)], { cwd: folder });
}

/** Builds it once, and returns its `dist/`. The minifiers take most of the time, and change nothing that it does. */
export function buildFirstRelease({ isMinified = false } = {}) {
  const folder = join(ROOT, '.cache', isMinified ? 'release-0.1.0-minified' : 'release-0.1.0');
  const finished = join(folder, 'finished');
  if (!existsSync(finished)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    checkOut(folder);
    compile(folder);
    bundle(folder, isMinified);
    writeFileSync(finished, '');
  }
  return join(folder, 'dist');
}
