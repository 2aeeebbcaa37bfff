import { readJson } from './files.mjs';

/** Our elements, as custom-elements.json describes them. */
export const readElements = () => readJson('custom-elements.json').modules.flatMap(({ declarations }) => declarations);
