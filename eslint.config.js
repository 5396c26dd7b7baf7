import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCE = ['engine/**/*.ts', 'api/**/*.ts', 'main/**/*.ts', 'preload/**/*.ts', 'renderer/**/*.ts'];

const forbid = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const folders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})/`, message });

const electron = { regex: '^electron$', message: 'Only main/app/desktop and the preload import Electron.' };
const node = { regex: '^node:', message: 'This code also runs in the page.' };
const engineInsides = { regex: '/engine/(?!index\\.ts$)', message: 'Import engine/index.ts.' };
const world = [node, electron, folders(['main', 'renderer', 'api'], 'The engine imports nothing above it.')];
const engineFloor = (folder, below) =>
  forbid(
    [`engine/${folder}/**`],
    [
      ...world,
      {
        regex: `^\\.\\./(?!(${['$', ...below].join('|')})/)`,
        message: `${folder} stands on: ${below.join(', ') || 'nothing'}.`,
      },
    ],
  );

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

  forbid(['engine/**'], world),
  engineFloor('model', []),
  engineFloor('core', ['model']),
  engineFloor('venue', ['model', 'core']),
  engineFloor('book', ['model']),
  forbid(
    ['api/**'],
    [node, electron, engineInsides, folders(['main', 'renderer'], 'Both of them import api.')],
  ),
  forbid(['renderer/**'], [node, electron, engineInsides, folders(['main'], 'Use the API.')]),
  forbid(
    ['main/**'],
    [electron, engineInsides, folders(['renderer'], 'Use the API.')],
    ['main/app/desktop/**'],
  ),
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
