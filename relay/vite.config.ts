import { defineConfig } from 'vite';

export default defineConfig({
  // lmdb has a native part, so it is installed beside the bundle.
  ssr: { noExternal: true, external: ['lmdb'] },
  build: {
    ssr: 'src/main.ts',
    target: 'node20',
    outDir: '../dist/relay',
    emptyOutDir: true,
    rolldownOptions: { output: { entryFileNames: 'sealwax.js', banner: '#!/usr/bin/env node' } },
  },
});
