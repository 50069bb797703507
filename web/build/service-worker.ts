import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join, relative, resolve, sep } from 'node:path';
import { build, type Plugin } from 'vite';
import type { Release } from '../src/pwa/precache.ts';

async function describeRelease(folder: string, entry: string): Promise<Release> {
  const paths = (await readdir(folder, { recursive: true, withFileTypes: true }))
    .filter((found) => found.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll(sep, '/'))
    .sort();
  const hash = createHash('sha256');
  for (const path of paths) hash.update(path).update(await readFile(join(folder, path)));
  const files = paths.filter((path) => path !== 'index.html');
  return { version: hash.digest('hex').slice(0, 16), entry, files };
}

/** Builds the service worker after the app, with the list of the app's files in it. */
export function serviceWorker(): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    async writeBundle(_options, bundle) {
      const { root, build: options } = this.environment.config;
      const outDir = resolve(root, options.outDir);
      const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry);
      if (!entry) throw new Error('The app has no entry script.');
      await build({
        root,
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        define: { RELEASE: JSON.stringify(await describeRelease(outDir, entry.fileName)) },
        build: {
          outDir,
          emptyOutDir: false,
          target: options.target,
          rolldownOptions: {
            input: join(root, 'src/pwa/service-worker.ts'),
            // Not every browser runs a module as a service worker.
            output: { format: 'iife', entryFileNames: 'service-worker.js' },
          },
        },
      });
    },
  };
}
