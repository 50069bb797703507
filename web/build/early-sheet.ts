import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { minify, transformWithOxc, type Plugin } from 'vite';

/** Adds the early sheet's script to the page. Vite would bundle a second script with the first. */
export function earlySheet(): Plugin {
  let fileName = '';
  return {
    name: 'early-sheet',
    apply: 'build',
    async renderStart() {
      const path = join(this.environment.config.root, 'src/early/early-sheet.ts');
      const { code } = await transformWithOxc(await readFile(path, 'utf8'), path);
      const source = (await minify('early-sheet.js', code, { module: true })).code;
      fileName = this.getFileName(this.emitFile({ type: 'asset', name: 'early-sheet.js', source }));
    },
    transformIndexHtml: () => [
      {
        tag: 'script',
        attrs: { type: 'module', async: true, src: `./${fileName}` },
        injectTo: 'head',
      },
    ],
  };
}
