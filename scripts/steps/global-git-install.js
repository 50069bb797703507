import { copyFileSync, existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';
import { root } from './workspace.js';

/**
 * To install from a git URL, npm runs a second `npm install` in a temporary clone. With --global,
 * that one inherits the flag, and replaces the half-installed package with a link to the clone,
 * which is then deleted (npm 10 and 11). This puts back the folder and its dependencies, for the
 * first npm to unpack into.
 * @returns {Promise<void>}
 */
export async function repairGlobalGitInstall() {
  const { _PACOTE_NO_PREPARE_: inGitClone, npm_config_global_prefix: prefix } = process.env;
  if (!inGitClone || !prefix) return;
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/sealwax');
  if (!existsSync(target) || realpathSync(target) !== root) return;

  unlinkSync(target);
  mkdirSync(target);
  copyFileSync(join(root, 'package.json'), join(target, 'package.json'));
  await run(['npm', 'install', '--prefix', target, '--ignore-scripts', '--no-package-lock'], {
    output: 'on-failure',
  });
}
