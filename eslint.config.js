import { globSync } from 'node:fs';
import { posix } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';
import { BARRED } from './.dependency-cruiser.js';

const SOURCE = ['engine/**/*.ts', 'api/**/*.ts', 'main/**/*.ts', 'preload/**/*.ts', 'renderer/**/*.ts'];

const forbid = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const electron = { regex: '^electron$', message: 'Only main/app/desktop and the preload import Electron.' };
const node = { regex: '^node:', message: 'This code also runs in the page.' };

/** dependency-cruiser reads a component once it is compiled, without its type imports, so its layers are checked here too. */
const componentFolders = new Set(
  globSync('renderer/**/*.svelte', { cwd: import.meta.dirname }).map((file) =>
    posix.dirname(file.replaceAll('\\', '/')),
  ),
);
const componentLayers = [...componentFolders].map((folder) => {
  const patterns = BARRED.filter(({ parent, name }) =>
    name === '.' ? folder === parent : `${folder}/`.startsWith(`${parent}/${name}/`),
  ).flatMap(({ parent, barred }) => {
    const way = (posix.relative(folder, parent) || '.').replaceAll('.', '\\.');
    return barred.map((other) => ({
      regex: other === '.' ? `^${way}/[^/]+$` : `^${way}/${other}/`,
      message: 'That layer is not below this one. See .dependency-cruiser.js.',
    }));
  });
  return {
    files: [`${folder}/*.svelte`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  { ignores: ['out', 'coverage'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: SOURCE,
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      'max-lines': ['error', 400],
    },
  },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser, extraFileExtensions: ['.svelte'] } },
    rules: { 'svelte/no-at-html-tags': 'error' },
  },
  { files: ['renderer/**', 'test/e2e/**'], languageOptions: { globals: globals.browser } },

  forbid(['engine/**', 'api/**', 'renderer/**'], [node, electron]),
  forbid(['main/**'], [electron], ['main/app/desktop/**']),
  componentLayers,
  {
    files: ['engine/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['Date', 'performance', 'setTimeout', 'setInterval', 'setImmediate', 'process', 'crypto'].map(
          (name) => ({ name, message: 'The engine is deterministic: time arrives with the command.' }),
        ),
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Use the seeded generator.' },
        { object: 'Temporal', property: 'Now', message: 'Time arrives with the command.' },
      ],
    },
  },
);
