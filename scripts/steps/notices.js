import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { StepError } from './run.js';
import { root } from './workspace.js';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} [version]
 * @property {boolean} [private]
 * @property {string} [license]
 * @property {string | { name: string }} [author]
 * @property {string | { url: string }} [repository]
 * @property {Record<string, string>} [dependencies]
 */

const INTRODUCTION = `Third-party notices for Sealwax

The app and the relay include code from the packages below. The list holds every package that they
depend on, so a few of these contribute no code to the build.

OpenPGP.js (openpgp) is used under the GNU Lesser General Public License, version 3 or later. Its
source is unchanged and is built into a file of its own. To use another version, change it in
shared/package.json of Sealwax's source and build again. The GNU General Public License, which
the Lesser one supplements, is at the end.`;

/**
 * @param {string} folder
 * @returns {Manifest}
 */
function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/**
 * Looks for the folder itself, since a package's `exports` may hide its package.json.
 * @param {string} name
 * @param {string} dependent
 * @returns {string}
 */
function locate(name, dependent) {
  const folder = createRequire(join(dependent, 'package.json'))
    .resolve.paths(`${name}/package.json`)
    ?.map((modules) => join(modules, name))
    .find(existsSync);
  if (!folder) throw new StepError(`${name}, which ${dependent} needs, is not installed.`);
  return realpathSync(folder);
}

/**
 * @param {string} folder
 * @returns {string}
 */
function notice(folder) {
  const { name, version, license, author, repository } = readManifest(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim())
    .sort();
  if (!license && texts.length === 0) throw new StepError(`${name} states no licence.`);
  const heading = [
    `${name} ${version}`,
    license && `Licence: ${license}`,
    author && `Author: ${typeof author === 'string' ? author : author.name}`,
    repository && `Source: ${typeof repository === 'string' ? repository : repository.url}`,
  ];
  return [heading.filter(Boolean).join('\n'), ...texts].join('\n\n');
}

/**
 * The licence of everything that the given workspace packages depend on, however indirectly.
 * @param {string[]} bundled
 * @returns {string}
 */
export function thirdPartyNotices(bundled) {
  // The root's dependencies are installed beside the bundles, with their own licence files.
  const external = readManifest(root).dependencies ?? {};
  const folders = new Set(bundled.map((name) => join(root, name)));
  const notices = new Set();
  for (const folder of folders) {
    const manifest = readManifest(folder);
    if (!manifest.private) notices.add(notice(folder));
    for (const name of Object.keys(manifest.dependencies ?? {})) {
      if (!(name in external) && !name.startsWith('@types/')) folders.add(locate(name, folder));
    }
  }
  const gpl = readFileSync(new URL('gpl-3.0.txt', import.meta.url), 'utf8');
  return [INTRODUCTION, ...[...notices].sort(), gpl].join(`\n\n${'='.repeat(78)}\n\n`);
}
