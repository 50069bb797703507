import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installIfNeeded, manifests } from './install.js';
import { exclusively } from './lock.js';
import { thirdPartyNotices } from './notices.js';
import { precompress } from './precompress.js';
import { run } from './run.js';
import { filesUnder, fingerprint, readStamp, root, writeStamp } from './workspace.js';

export const COMMAND = 'dist/relay/sealwax.js';
const NOTICES = 'dist/web/third-party-notices.txt';
const STAMP = 'dist/.built';
const BUNDLED = ['relay', 'web'];

/** @returns {string} */
function sourceFingerprint() {
  const sources = ['shared', ...BUNDLED, 'scripts/steps']
    .flatMap(filesUnder)
    .filter((file) => !file.endsWith('.test.ts'));
  return fingerprint([...sources, ...manifests, 'tsconfig.base.json']);
}

/** @returns {boolean} */
function isBuilt() {
  return (
    readStamp(STAMP) === sourceFingerprint() &&
    [COMMAND, NOTICES].every((file) => existsSync(join(root, file)))
  );
}

/** @returns {Promise<void>} */
async function bundle() {
  console.error('Building…');
  // Taken first, so that a file saved during the build counts as a change.
  const sources = sourceFingerprint();
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  await Promise.all(
    BUNDLED.map((folder) => run(['npm', 'run', 'build'], { folder, output: 'on-failure' })),
  );
  chmodSync(join(root, COMMAND), 0o755);
  writeFileSync(join(root, NOTICES), thirdPartyNotices(BUNDLED));
  await precompress('dist/web');
  writeStamp(STAMP, sources);
}

/** @returns {Promise<void>} */
export async function build() {
  await installIfNeeded();
  await exclusively(bundle);
}

/** @returns {Promise<void>} */
export async function buildIfNeeded() {
  await installIfNeeded();
  if (isBuilt()) return;
  await exclusively(async () => {
    if (!isBuilt()) await bundle();
  });
}
