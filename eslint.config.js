import { join } from 'node:path';
import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './scripts/import-rules.js';
import { root } from './scripts/setup.js';

const nodeFiles = [
  '*.js',
  '*.mjs',
  'scripts/**/*.js',
  'test/**/*.node.js',
  'test/unit/**/*.js',
  'test/speech/*.js',
];

export default defineConfig(
  globalIgnores(['dist', 'coverage', '_site']),
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'always', { null: 'ignore' }], 'prefer-const': 'error' } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommended, lit['flat/recommended'], wc['flat/recommended']],
  },
  { files: ['src/**/*.ts'], ...importRules(join(root, 'src')) },
  {
    files: ['bench/**/*.js'],
    ignores: ['bench/page/**', 'bench/grids/**'],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  { files: ['bench/{page,grids}/*.js'], languageOptions: { globals: globals.browser } },
  { files: nodeFiles, languageOptions: { globals: globals.nodeBuiltin } },
  {
    files: ['test/**/*.js'],
    ignores: nodeFiles,
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
    rules: {
      'no-restricted-properties': [
        'error',
        ...['describe', 'it'].map((object) => ({ object, property: 'only' })),
      ],
    },
  },
  {
    files: ['demo/**/*.js'],
    languageOptions: { globals: { ...globals.browser, SwingElements: 'readonly' } },
  },
);
