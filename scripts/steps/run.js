import { spawn } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { root } from './workspace.js';

/** A failure whose message says all that the user needs, so no stack is shown. */
export class StepError extends Error {}

/**
 * npm hands its own flags to scripts as variables. These, from `npm install --global`,
 * `npm pack --dry-run` and the like, would misdirect an npm or pnpm started from here.
 */
const OUTER_FLAGS = /^npm_config_(global|location|dry_run|json|omit|only|production|force)$/i;

/** @returns {NodeJS.ProcessEnv} */
function childEnvironment() {
  const kept = Object.entries(process.env).filter(
    ([name]) => !OUTER_FLAGS.test(name) && !/^(PATH|NODE_ENV)$/i.test(name),
  );
  const tools = ['.', 'test', 'web'].map((folder) => join(root, folder, 'node_modules', '.bin'));
  return { ...Object.fromEntries(kept), PATH: [...tools, process.env.PATH].join(delimiter) };
}

/**
 * Runs a program to its end. It never reads our stdin and by default writes only to stderr,
 * since stdin and stdout belong to the driver and to `npm pack`.
 * @param {string[]} command
 * @param {object} [options]
 * @param {string} [options.folder] Relative to the root.
 * @param {NodeJS.ProcessEnv} [options.env]
 * @param {'stderr' | 'live' | 'on-failure'} [options.output]
 * @returns {Promise<void>}
 */
export function run(command, { folder = '.', env = {}, output = 'stderr' } = {}) {
  const [program = '', ...parameters] = command;
  const target = /** @type {const} */ ({ stderr: 2, live: 'inherit', 'on-failure': 'pipe' })[
    output
  ];
  const child = spawn(program, parameters, {
    cwd: join(root, folder),
    env: { ...childEnvironment(), ...env },
    stdio: ['ignore', target, target],
    // There, npm and the tools are batch files.
    shell: process.platform === 'win32',
  });
  /** @type {Buffer[]} */
  const held = [];
  child.stdout?.on('data', (chunk) => held.push(chunk));
  child.stderr?.on('data', (chunk) => held.push(chunk));

  return new Promise((resolve, reject) => {
    child.on('error', (error) => reject(new StepError(`Cannot run ${program}: ${error.message}`)));
    child.on('close', (code, signal) => {
      if (code === 0) return resolve();
      const reason = `\`${command.join(' ')}\` in ${join(root, folder)} ended with ${signal ?? `status ${code}`}.`;
      reject(new StepError(`${Buffer.concat(held)}${reason}`));
    });
  });
}

/**
 * Runs a script's work, and turns a failed step into its message and a failing exit status.
 * @param {() => Promise<unknown>} work
 * @returns {Promise<void>}
 */
export async function main(work) {
  try {
    const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
    if (major < 20 || (major === 20 && minor < 19)) {
      throw new StepError(`Sealwax needs Node 20.19 or later, and this is ${process.version}.`);
    }
    await work();
  } catch (error) {
    if (!(error instanceof StepError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
