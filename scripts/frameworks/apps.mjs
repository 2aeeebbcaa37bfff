// The smallest app of each framework around its recipe in the manual. Ctrl+D sets the title to "Removed".
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blocksIn } from '../lib/manual.mjs';
import { run } from '../lib/run.mjs';

const recipeIn = (language) => blocksIn('docs/frameworks.md', language)[0];

const ANGULAR_PACKAGES = ['build', 'cli', 'common', 'compiler', 'compiler-cli', 'core', 'forms', 'platform-browser'];

const ANGULAR_MAIN = `
  import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
  import { FormsModule } from '@angular/forms';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { List } from './list';

  @Component({
    selector: 'app-root',
    imports: [FormsModule, List],
    schemas: [CUSTOM_ELEMENTS_SCHEMA],
    template: \`<app-list>
      <input id="note" [(ngModel)]="note" /><output>{{ note }}</output>
      <key-board for="note" [layout]="'ru'"></key-board>
    </app-list>\`,
  })
  class App {
    note = '';
  }
  bootstrapApplication(App);`;

const ANGULAR_BUILD = {
  builder: '@angular/build:application',
  options: {
    browser: 'src/main.ts',
    index: 'src/index.html',
    outputPath: { base: 'dist', browser: '' },
    polyfills: ['zone.js'],
    tsConfig: 'tsconfig.json',
  },
};

export const APPS = {
  angular: {
    packages: [
      ...ANGULAR_PACKAGES.map((name) => `@angular/${name}@19`),
      'rxjs@7',
      'tslib@2',
      'typescript@5.7',
      'zone.js@0.15',
    ],
    command: 'ng build',
    files: {
      'angular.json': {
        version: 1,
        projects: { app: { projectType: 'application', root: '', architect: { build: ANGULAR_BUILD } } },
      },
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          target: 'es2022',
          module: 'es2022',
          moduleResolution: 'bundler',
          experimentalDecorators: true,
        },
        angularCompilerOptions: { strictTemplates: true },
        files: ['src/main.ts'],
      },
      'src/index.html':
        '<!doctype html><html lang="en"><head><meta charset="utf-8"></head><body><app-root></app-root></body></html>',
      'src/list.ts': recipeIn('ts'),
      'src/main.ts': ANGULAR_MAIN,
    },
  },
  astro: {
    packages: ['astro@5'],
    command: 'astro build',
    files: { 'src/pages/index.astro': `<meta charset="utf-8" />\n${recipeIn('astro')}` },
  },
};

/** Returns the folder to serve. */
export function buildApp({ packages, command, files }, tarball, folder) {
  const manifest = { private: true, type: 'module', scripts: { build: command } };
  for (const [path, content] of Object.entries({ 'package.json': manifest, ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
  const options = { cwd: folder, env: { ...process.env, NG_CLI_ANALYTICS: 'false', ASTRO_TELEMETRY_DISABLED: '1' } };
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', tarball, ...packages], options);
  run('npm', ['run', 'build'], options);
  return join(folder, 'dist');
}
