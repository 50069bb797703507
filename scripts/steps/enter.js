import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './workspace.js';

/**
 * Runs a program in this very process, so that it gets our streams and signals and sets our
 * exit status, with no second Node to start.
 * @param {string} file Relative to the root.
 * @param {string[]} parameters
 * @returns {Promise<void>}
 */
export async function enter(file, parameters) {
  const path = join(root, file);
  if (file.endsWith('.ts')) {
    const loader = createRequire(join(root, 'test/package.json')).resolve('tsx');
    await import(pathToFileURL(loader).href);
  }
  process.argv = [process.execPath, path, ...parameters];
  await import(pathToFileURL(path).href);
}
