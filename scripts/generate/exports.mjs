// What an entry exports, with the first paragraph of each comment.
import { join } from 'node:path';
import ts from 'typescript';
import { isOurs } from '../lib/public-surface.mjs';
import { ROOT } from '../lib/run.mjs';

const isInternal = (symbol) => symbol.getJsDocTags().some(({ name }) => name === 'internal');

/** The other classes are elements, or are exported only as types. */
const isForScripts = ({ name, flags }) =>
  flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable) || name.endsWith('Error');

export function readExports(entry) {
  const file = join(ROOT, entry);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));

  function describe(symbol) {
    const [description] = ts.displayPartsToString(symbol.getDocumentationComment(checker)).split('\n\n');
    if (!description) throw new Error(`${symbol.name} is public, and needs a comment for the reference.`);
    return { name: symbol.name, description };
  }

  function membersOf(name) {
    const type = checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name));
    const members = type.getProperties().filter((member) => isOurs(member) && !isInternal(member));
    return members.map(describe);
  }

  return { values: exported.filter(isForScripts).map(describe), membersOf };
}
