import { availableParallelism } from 'node:os';
import { run, StepError } from './run.js';

/** @typedef {{ name: string, work: () => Promise<void> }} Check */
/** @typedef {{ name: string, passed: boolean }} Result */

/**
 * Slowest first, so that the cores finish together.
 * @type {Check[]}
 */
export const staticChecks = Object.entries({
  ESLint: 'eslint --max-warnings 0 .',
  'Types of web': 'svelte-check --workspace web --tsconfig tsconfig.json --fail-on-warnings',
  Prettier: 'prettier --check .',
  'Types of shared': 'tsc --project shared',
  'Types of relay': 'tsc --project relay',
  'Types of test': 'tsc --project test',
  'Types of scripts': 'tsc --project scripts',
}).map(([name, command]) => ({
  name,
  work: () => run(command.split(' '), { output: 'on-failure' }),
}));

/**
 * @param {Check} check
 * @returns {Promise<Result>}
 */
export async function runCheck({ name, work }) {
  const start = Date.now();
  let passed = true;
  try {
    await work();
  } catch (error) {
    if (!(error instanceof StepError)) throw error;
    console.log(error.message);
    passed = false;
  }
  console.log(
    `${passed ? 'ok    ' : 'FAILED'} ${name} (${Math.round((Date.now() - start) / 1000)} s)`,
  );
  return { name, passed };
}

/**
 * Runs every check, one on each core at a time.
 * @param {Check[]} checks
 * @returns {Promise<Result[]>}
 */
export async function runSideBySide(checks) {
  const queue = checks.values();
  /** @type {Result[]} */
  const results = [];
  await Promise.all(
    Array.from({ length: availableParallelism() }, async () => {
      for (const check of queue) results.push(await runCheck(check));
    }),
  );
  return results;
}

/**
 * @param {Result[]} results
 * @returns {void}
 */
export function conclude(results) {
  const failed = results.filter(({ passed }) => !passed).map(({ name }) => name);
  console.log(`\nSteps: ${results.length - failed.length} passed, ${failed.length} failed`);
  if (failed.length > 0) throw new StepError(`Failed: ${failed.join(', ')}.`);
}
