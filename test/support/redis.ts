import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

export interface RunningRedis {
  /** For SEALWAX_REDIS_URL. */
  readonly url: string;
  /** The reply's lines. */
  command(...words: string[]): Promise<string[]>;
  signal(name: NodeJS.Signals): void;
  crash(): Promise<void>;
  /** Starts it again on the same files. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

export const REDIS_PASSWORD = 'redis-p@ss';
const DURABLE = ['--appendonly', 'yes', '--appendfsync', 'always'];

/** A real Redis on a socket in a temporary folder, so that no other test can take its address. */
export async function startRedis(): Promise<RunningRedis> {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-redis-'));
  const socket = join(folder, 'socket');
  let child: ChildProcess;
  let closed: Promise<unknown>;

  async function restart(): Promise<void> {
    const place = ['--port', '0', '--unixsocket', socket, '--dir', folder];
    child = spawn('redis-server', [...place, '--requirepass', REDIS_PASSWORD, ...DURABLE]);
    closed = once(child, 'close');
    let output = '';
    await new Promise<void>((resolve, reject) => {
      child.stdout?.on('data', (chunk) => {
        if (/ready to accept/i.test((output += chunk))) resolve();
      });
      closed.then(() => reject(new Error(`Redis did not start:\n${output}`)), reject);
    });
  }

  async function crash(): Promise<void> {
    child.kill('SIGKILL');
    await closed;
  }

  await restart();
  return {
    url: `unix://:${encodeURIComponent(REDIS_PASSWORD)}@${socket}`,
    async command(...words) {
      const env = { ...process.env, REDISCLI_AUTH: REDIS_PASSWORD };
      const { stdout } = await promisify(execFile)('redis-cli', ['-s', socket, ...words], { env });
      return stdout.split('\n').filter(Boolean);
    },
    signal: (name) => void child.kill(name),
    crash,
    restart,
    async stop() {
      await crash();
      rmSync(folder, { recursive: true });
    },
  };
}
