import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import { filesUnder, root } from './workspace.js';

const COMPRESSIBLE = /\.(html|css|m?js|json|webmanifest|svg|txt|wasm)$/;

/**
 * Writes a .br and a .gz beside each compressible file, for the relay to serve as they are.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function precompress(folder) {
  const files = filesUnder(folder).filter((file) => COMPRESSIBLE.test(file));
  await Promise.all(
    files.map(async (file) => {
      const path = join(root, file);
      const bytes = await readFile(path);
      await writeFile(`${path}.br`, await promisify(brotliCompress)(bytes));
      await writeFile(`${path}.gz`, await promisify(gzip)(bytes, { level: 9 }));
    }),
  );
}
