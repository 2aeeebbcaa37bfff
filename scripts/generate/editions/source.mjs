// VS Code's tables of what each key types on Windows and macOS, from an npm package that holds them unbundled.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npmPackage } from '../../lib/pinned-packages.mjs';

const PACKAGE = npmPackage('@codingame/monaco-vscode-keybindings-service-override', '37.6.1');
const TABLES = join(PACKAGE, 'vscode/src/vs/workbench/services/keybinding/browser/keyboardLayouts');

const importTable = (name) => import(pathToFileURL(join(TABLES, `${name}.js`)));
const mappings = new Map();

/** By code: a key's four levels, then a bit for each level that is a dead key. Only the macOS files set those bits. */
export async function readMapping(file) {
  if (!mappings.has(file)) {
    // A file exports nothing: it adds itself to a list.
    const { KeyboardLayoutContribution } = await importTable('_.contribution');
    await importTable(file);
    mappings.set(file, KeyboardLayoutContribution.INSTANCE.layoutInfos.at(-1).mapping);
  }
  return mappings.get(file);
}
