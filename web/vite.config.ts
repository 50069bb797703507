import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { serviceWorker } from './service-worker-plugin.ts';
import { splitModules } from './split-module-plugin.ts';

export default defineConfig({
  // Relative addresses let the app be served under any path.
  base: './',
  plugins: [
    svelte({ configFile: false, compilerOptions: { runes: true } }),
    splitModules({
      '@codemirror/commands': [
        'history',
        'historyKeymap',
        'insertNewline',
        'invertedEffects',
        'isolateHistory',
        'redo',
        'undo',
      ],
      '@codemirror/view': ['Decoration', 'EditorView', 'ViewPlugin', 'keymap'],
    }),
    serviceWorker(),
  ],
  worker: {
    format: 'es',
    // OpenPGP.js is under the LGPL, so it stays a file of its own that can be replaced.
    rolldownOptions: {
      output: { codeSplitting: { groups: [{ name: 'openpgp', test: /node_modules.openpgp/ }] } },
    },
  },
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    target: 'es2023',
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
  },
});
