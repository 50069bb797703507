import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { exclusively } from './lock.js';
import { run } from './run.js';
import { fingerprint, packages, readStamp, root, writeStamp } from './workspace.js';

const PNPM = ['npx', '--yes', '--prefer-offline', 'pnpm@12.29.0'];
const STAMP = 'node_modules/.sealwax-installed';

export const manifests = [
  'package.json',
  'pnpm-lock.yaml',
  'pnpm-workspace.yaml',
  ...packages.map((name) => join(name, 'package.json')),
];

/**
 * `npm install` knows nothing of the workspace, and prunes what pnpm put in the root.
 * @returns {boolean}
 */
function wasInstalledByNpm() {
  return existsSync(join(root, 'node_modules/.package-lock.json'));
}

/** @returns {boolean} */
function isInstalled() {
  return (
    readStamp(STAMP) === fingerprint(manifests) &&
    !wasInstalledByNpm() &&
    packages.every((name) => existsSync(join(root, name, 'node_modules')))
  );
}

/** @returns {Promise<void>} */
export async function installIfNeeded() {
  if (isInstalled()) return;
  await exclusively(async () => {
    if (isInstalled()) return;
    console.error('Installing packages…');
    if (wasInstalledByNpm()) await rm(join(root, 'node_modules'), { recursive: true });
    await run([...PNPM, 'install', '--frozen-lockfile'], { output: 'on-failure' });
    writeStamp(STAMP, fingerprint(manifests));
  });
}
