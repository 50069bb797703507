import { execFile } from 'node:child_process';
import { cp } from 'node:fs/promises';
import { basename, delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const GENERATED = new Set(['.git', '.cache', 'node_modules', 'dist', 'test-results']);

/** A user's shell: without the checkout's tools, and without what npm, git or Vitest set for us. */
export const userEnvironment: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(SEALWAX_|VITEST|GIT_|NODE_ENV$|NODE_PATH$|INIT_CWD$|npm_config_local_prefix$)/.test(
          name,
        ),
    ),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
};

/** Resolves to what the command printed on stdout. */
export async function runIn(cwd: string, program: string, ...words: string[]): Promise<string> {
  return (await promisify(execFile)(program, words, { cwd, env: userEnvironment })).stdout;
}

/** Makes a repository whose one commit is the working tree, uncommitted changes included. */
export async function copyWorkingTree(folder: string): Promise<void> {
  await cp(checkout, folder, {
    recursive: true,
    filter: (path) => path === checkout || !GENERATED.has(basename(path)),
  });
  const settings = ['user.name=Test', 'user.email=test@example.org', 'commit.gpgSign=false'];
  await runIn(folder, 'git', 'init');
  await runIn(folder, 'git', 'add', '--all');
  await runIn(folder, 'git', ...settings.flatMap((pair) => ['-c', pair]), 'commit', '-qm', 'Copy');
}
