import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../../scripts/lib/run.mjs';

const COMMIT = 'ec13445';
const FOLDER = join(ROOT, '.cache/release-0.1.0');
const FINISHED = join(FOLDER, 'finished');

/** We no longer install this plugin. Without it the files are larger, and do the same. */
const TERSER_IMPORT = "import terser from '@rollup/plugin-terser';";
const NO_TERSER = "const terser = () => ({ name: 'none' });";

/** Its own configuration, less the other minifiers, which take most of the time. */
const BUNDLE = `
  import { rollup } from 'rollup';
  import configs from './rollup.config.mjs';
  for (const config of configs) {
    const plugins = config.plugins.filter(({ name }) => !name.includes('minify'));
    await (await rollup({ ...config, plugins })).write(config.output);
  }`;

function bundle() {
  const config = join(FOLDER, 'rollup.config.mjs');
  writeFileSync(config, readFileSync(config, 'utf8').replace(TERSER_IMPORT, NO_TERSER));
  execFileSync(process.execPath, ['--input-type=module', '--eval', BUNDLE], { cwd: FOLDER });
}

function checkOut() {
  const archive = join(FOLDER, 'source.tar');
  try {
    execFileSync('git', ['archive', '--output', archive, COMMIT], { cwd: ROOT });
  } catch (cause) {
    throw new Error(`This test builds commit ${COMMIT}, so it needs a clone with the whole history.`, { cause });
  }
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: FOLDER });
}

/** Builds 0.1.0 from git, once, and returns its `dist/`. */
export function buildFirstRelease() {
  if (!existsSync(FINISHED)) {
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER, { recursive: true });
    checkOut();
    const sources = readdirSync(join(FOLDER, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
    const entryPoints = sources.map((file) => join('src', file));
    buildSync({ absWorkingDir: FOLDER, entryPoints, outdir: 'dist/lib', target: 'es2022', charset: 'utf8' });
    bundle();
    writeFileSync(FINISHED, '');
  }
  return join(FOLDER, 'dist');
}
