import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { compatibility } from './scripts/lint/compatibility.mjs';
import { noImportCircle } from './scripts/lint/no-import-circle.mjs';

/** Each folder of `src/`, with the folders that it may import from. `entries/` may import from all. */
const LAYERS = {
  keys: [],
  dom: ['keys'],
  words: ['keys'],
  layouts: ['keys', 'words'],
  input: ['keys'],
  engine: ['keys', 'input'],
  typing: ['keys', 'dom', 'layouts', 'input'],
  features: ['keys', 'dom', 'input', 'engine'],
  elements: ['keys', 'dom', 'words', 'layouts', 'input', 'typing', 'features'],
};

const forbidImports = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = ['entries', ...Object.keys(LAYERS)].filter((other) => other !== layer && !allowed.includes(other));
  const message = `${layer}/ may import from: ${allowed.join(', ') || 'nothing'}. See docs/contributing.md.`;
  const patterns = [{ regex: `^(\\.\\./)+(${others.join('|')})/`, message }];
  if (layer !== 'elements') patterns.push({ regex: '^@?lit(/|-|$)', message: 'Only elements know Lit.' });
  return forbidImports([`src/${layer}/**`], patterns);
});

/** What would make a test depend on the machine's speed, or on luck. */
const STEADY_TESTS = [
  { regex: '^@open-wc/testing$', importNames: ['aTimeout', 'waitUntil'], message: 'Wait with `until`.' },
  { regex: '^node:timers', message: 'Wait with `until`, or advance the clock.' },
  { regex: '^fast-check$', message: 'Import it from support/node/properties.js, which has the seed.' },
];

const SHIPPED_FILES = {
  regex: '^#lib/(entries/|elements/.*/define|features/scripting/page-hotkeys)',
  message: "Import from 'keyboard-elements', which is the shipped module here.",
};

const testRules = [
  forbidImports(['test/**/*.test.js'], STEADY_TESTS),
  forbidImports(['test/browser/**', 'test/support/browser/**'], [...STEADY_TESTS, SHIPPED_FILES]),
  {
    files: ['test/**'],
    rules: { 'no-restricted-properties': ['error', { property: 'waitForNetworkIdle', message: 'Use `untilQuiet`.' }] },
  },
];

export default defineConfig(
  { ignores: ['dist/', '.cache/', '**/generated/'] },
  js.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'local/no-import-circle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Lit calls a template's listeners with the element as `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  ...layerRules,
  ...compatibility,
  ...testRules,
  { files: ['**/*.{js,mjs,jsx}'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['test/browser/**', 'test/support/browser/**'], languageOptions: { globals: globals.mocha } },
  { files: ['test/**', 'demo/**', 'scripts/**'], languageOptions: { globals: { KeyboardElements: 'readonly' } } },
);
