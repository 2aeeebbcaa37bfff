import { readFileSync, readdirSync } from 'node:fs';

const FOLDER = new URL('../../fixtures/key-events/', import.meta.url);

function read(file) {
  const [layout, engine] = file.split('.');
  const presses = JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8'));
  return { file, layout, engine, presses };
}

/** The real key events of each system layout in each engine. */
export const RECORDINGS = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.json'))
  .map(read);
