import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of `src/`, with the folders that it may import from. */
const LAYERS = {
  keys: [],
  layouts: ['keys'],
  hotkeys: ['keys'],
  typing: ['keys', 'layouts'],
  page: ['keys', 'layouts', 'hotkeys', 'typing'],
  elements: ['keys', 'layouts', 'hotkeys', 'typing', 'page'],
};

const layerRules = Object.entries(LAYERS).map(([layer, below]) => {
  const above = ['entries', ...Object.keys(LAYERS)].filter((other) => other !== layer && !below.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point down the layers, never up.' }];
  if (layer !== 'elements') patterns.push({ regex: '^@?lit(/|$)', message: 'Only elements know Lit.' });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist/', '.cache/', '**/generated/'] },
  js.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Lit calls a template's listeners with the element as `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  ...layerRules,
  { files: ['**/*.{js,mjs,jsx}'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['test/browser/**', 'test/support/page-harness.js'], languageOptions: { globals: globals.mocha } },
  { files: ['test/**', 'demo/**', 'scripts/**'], languageOptions: { globals: { KeyboardElements: 'readonly' } } },
);
