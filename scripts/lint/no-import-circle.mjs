import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The source files that a text imports or re-exports: for their types and on demand, too. */
function importsIn(text, file) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')), index: pos }))
    .filter(({ target }) => existsSync(target));
}

const scanned = new Map();

/** An editor keeps the linter running, so a file is read again once it has changed. */
function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (scanned.get(file)?.mtimeMs !== mtimeMs) {
    const targets = importsIn(readFileSync(file, 'utf8'), file).map(({ target }) => target);
    scanned.set(file, { mtimeMs, targets });
  }
  return scanned.get(file).targets;
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const target of importsOf(file)) if (!chains.has(target)) chains.set(target, [...chain, target]);
  }
  return undefined;
}

/** The usual plugins' rules pass over imports of types. */
export const noImportCircle = {
  meta: { type: 'problem', messages: { circle: 'This import leads back here: {{chain}}' } },
  create: (context) => ({
    Program() {
      const { cwd, filename, sourceCode } = context;
      for (const { target, index } of importsIn(sourceCode.text, filename)) {
        const chain = chainBetween(target, filename);
        if (!chain) continue;
        const data = { chain: chain.map((file) => relative(cwd, file)).join(' → ') };
        context.report({ loc: sourceCode.getLocFromIndex(index), messageId: 'circle', data });
      }
    },
  }),
};
