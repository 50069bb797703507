import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { codeSplitting } from './build/chunks.ts';
import { earlySheet } from './build/early-sheet.ts';
import { serviceWorker } from './build/service-worker.ts';
import { splitModules } from './build/split-modules.ts';
import { staticIcons } from './build/static-icons.ts';

export default defineConfig({
  // Relative addresses let the app be served under any path.
  base: './',
  plugins: [
    staticIcons(),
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
    earlySheet(),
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
    rolldownOptions: { output: { codeSplitting } },
  },
});
