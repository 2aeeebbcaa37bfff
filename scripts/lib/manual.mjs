import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from './files.mjs';
import { ROOT } from './run.mjs';

export const MANUAL = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

export const blocksIn = (file, language) =>
  [...readText(file).matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);

/** The HTML snippets of these pages. Whoever runs one adds the script, from wherever it is served. */
export const snippetsIn = (files) =>
  files.flatMap((file) =>
    blocksIn(file, 'html').map((html, index) => ({
      name: `${file} #${index + 1}`,
      html: html.replace(/^<script src=.*\n+/m, ''),
    })),
  );

/** For a snippet that points at the theme. */
export const THEME_HEADER = '<header><a href="/">Home</a></header>';
