import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const RELAY_COMMAND = fileURLToPath(new URL('../../dist/relay/sealwax.js', import.meta.url));

export interface RunningRelay {
  /** With no trailing slash. */
  readonly url: string;
  output(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** This process's environment without the developer's own relay settings. */
function cleanEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:SEALWAX_|SMTPSERVER$)/.test(name)),
  );
}

/** Runs the built relay. Pass SEALWAX_DATA_DIR (and SEALWAX_PORT) to keep them over a restart. */
export async function startRelay(environment: Record<string, string> = {}): Promise<RunningRelay> {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-relay-'));
  const child = spawn(process.execPath, [RELAY_COMMAND], {
    env: { ...cleanEnvironment(), SEALWAX_PORT: '0', SEALWAX_DATA_DIR: folder, ...environment },
  });
  const closed = once(child, 'close').then(() => rmSync(folder, { recursive: true, force: true }));
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const address = /running at (http:\S+)\/\n/.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    void closed.then(() => reject(new Error(`The relay did not start:\n${output}`)));
  });
  return {
    url,
    output: () => output,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await closed;
    },
  };
}

/** Runs the built command to its end. */
export function runCommand(
  args: readonly string[],
  environment: Record<string, string> = {},
): Promise<{ code: number | string; output: string }> {
  return new Promise((resolve) => {
    const env = { ...cleanEnvironment(), ...environment };
    execFile(process.execPath, [RELAY_COMMAND, ...args], { env }, (error, out, errors) =>
      resolve({ code: error?.code ?? 0, output: out + errors }),
    );
  });
}
