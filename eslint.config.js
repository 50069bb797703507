import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importBoundaries } from './scripts/lint/import-boundaries.js';
import { pureLibraryRules } from './scripts/lint/pure-library.js';

export default defineConfig(
  globalIgnores(['**/dist/', '**/test-results/']),
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { 'no-alert': 'error', 'svelte/no-at-html-tags': 'error' } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // Collections are replaced whole or drawn from nowhere, so they need no reactive twin.
    rules: { 'svelte/prefer-svelte-reactivity': 'off' },
  },
  {
    files: ['{shared,relay,web}/src/**/*.{js,ts,svelte}'],
    ignores: ['**/*.test.ts'],
    plugins: { sealwax: { rules: { 'import-boundaries': importBoundaries } } },
    rules: {
      'sealwax/import-boundaries': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['shared/src/**/*.ts'], ignores: ['**/*.test.ts'], rules: pureLibraryRules },
);
