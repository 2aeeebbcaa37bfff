import { join } from 'node:path';
import ts from 'typescript';
import { readJson } from './files.mjs';
import { readElements } from './manifest.mjs';
import { ROOT } from './run.mjs';

/** Whether a member is public, and is declared by one of our own classes or interfaces. */
export const isOurs = ({ name, declarations = [] }) =>
  !name.startsWith('#') &&
  declarations.some(
    (node) =>
      !node.getSourceFile().fileName.includes('node_modules/') &&
      !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier),
  );

/** The exports of each entry, types too, and the members that our own classes and interfaces declare. */
function exportedNames(entries) {
  const typesOf = (path) => join(ROOT, path.replace(/\.js$/, '.d.ts'));
  const program = ts.createProgram(
    entries.map(([, path]) => typesOf(path)),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  return entries.flatMap(([entry, path]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(typesOf(path)))).flatMap((symbol) => {
      const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurs);
      return [`export ${entry} ${symbol.name}`, ...members.map(({ name }) => `member ${symbol.name}.${name}`)];
    }),
  );
}

/** Every name that a page or a program may rely on, one a line. It needs a build. */
export function publicSurface() {
  const { exports } = readJson('package.json');
  const elements = readElements();
  const kinds = { attributes: 'attribute', events: 'event', slots: 'slot', cssParts: 'part', cssProperties: 'css' };
  const names = [
    ...Object.keys(exports).map((entry) => `entry ${entry}`),
    ...exportedNames(Object.entries(exports).filter(([, path]) => path.includes('/lib/') && !path.includes('*'))),
    ...elements.flatMap((element) =>
      Object.entries(kinds).flatMap(([list, kind]) =>
        (element[list] ?? []).map(({ name }) => `${kind} <${element.tagName}> ${name || '(default)'}`),
      ),
    ),
    ...readJson('vscode.html-custom-data.json').globalAttributes.map(({ name }) => `attribute * ${name}`),
  ];
  return [...new Set(names)].sort();
}
