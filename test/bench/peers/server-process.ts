import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isListening } from '../../support/loopback';
import { afterRow, temporaryFolder } from '../measure';

/** Runs a program until the row ends, and waits for it to listen on its loopback port. */
export async function startServer(
  port: number,
  [program = '', ...parameters]: readonly string[],
  environment: Record<string, string> = {},
): Promise<ChildProcess> {
  // Through a file, so that reading a log costs the benchmark nothing.
  const log = join(temporaryFolder(), 'log');
  const child = spawn(program, parameters, {
    env: { PATH: `${process.env.PATH}:/usr/sbin`, ...environment },
    stdio: ['ignore', 'ignore', openSync(log, 'w')],
  });
  const closed = once(child, 'close');
  afterRow(() => (child.kill(), closed));
  while (!(await isListening(port))) {
    if (child.exitCode !== null)
      throw new Error(`${program} did not start: ${readFileSync(log, 'utf8')}`);
    await setTimeout(50);
  }
  return child;
}
