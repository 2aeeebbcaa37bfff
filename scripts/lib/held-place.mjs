import { readText } from './files.mjs';

const [, RULE] = /## Keeping the page still.*?```css(.*?)```/s.exec(readText('docs/loading.md'));

/** The manual's rule that holds a board's place, as a `<style>`. */
export const HOLD_PLACE = `<style>${RULE}</style>`;
