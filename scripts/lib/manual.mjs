import { filesIn, readText } from './files.mjs';

const PAGES = filesIn('docs').filter((name) => name.endsWith('.md'));

export const MANUAL = ['README.md', ...PAGES.map((name) => `docs/${name}`)];

/** The pages whose snippets stand alone. The tutorial and the recipes make whole pages, and have tests of their own. */
export const TOPICS = MANUAL.filter((file) => !/tutorial|recipes\//.test(file));

const blocksOf = (text, language) =>
  [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].filter((block) => block[1] === language).map((block) => block[2]);

export const blocksIn = (file, language) => blocksOf(readText(file), language);

/** The HTML snippets of these pages. Whoever runs one adds the script, from wherever it is served. */
export const snippetsIn = (files) =>
  files.flatMap((file) =>
    blocksIn(file, 'html').map((html, index) => ({
      name: `${file} #${index + 1}`,
      html: html.replace(/^<script src=.*\n+/gm, ''),
    })),
  );

/** The files that a page tells its reader to save: each is a block after a paragraph that names it. */
export function filesToSaveIn(file) {
  const named = readText(file).matchAll(/`([\w-]+\.(html|json))`(?:(?!\n\n).)*\n\n```\2\n(.*?)^```/gms);
  return Object.fromEntries([...named].map(([, name, , text]) => [name, text]));
}

/** Each picture of the manual by its name, with the HTML snippet above it. */
export function picturesInManual() {
  const pictures = MANUAL.flatMap((file) => {
    const text = readText(file);
    return [...text.matchAll(/pictures\/([\w-]+)\.png/g)].map(({ 1: name, index }) => [
      name,
      blocksOf(text.slice(0, index), 'html').at(-1),
    ]);
  });
  return new Map(pictures);
}

/** For a snippet that points at the theme. */
export const THEME_HEADER = '<header><a href="/">Home</a></header>';
