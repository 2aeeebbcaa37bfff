import { build } from 'esbuild';

/** Runs a module of `src/` with no build, which may itself be waiting for what is generated. */
export async function importSource(file) {
  const { outputFiles } = await build({ entryPoints: [file], bundle: true, format: 'esm', write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
