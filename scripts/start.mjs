import { join } from 'node:path';
import { buildIfStale } from './build/stamp.mjs';
import { ROOT } from './lib/run.mjs';
import { serve } from './lib/serve.mjs';

const USUAL_PORT = 8000;

buildIfStale();
// Its imports may only just have been installed.
const { buildExamples } = await import('./build/examples.mjs');

console.log('Building the examples for frameworks');
const routes = {
  '/': join(ROOT, 'demo'),
  '/dist/': join(ROOT, 'dist'),
  '/node_modules/': join(ROOT, 'node_modules'),
  ...(await buildExamples()),
};
const { origin } = await serve(routes, Number(process.env.PORT ?? USUAL_PORT)).catch(() => serve(routes));
console.log(`\nThe demo is at ${origin}/`);
