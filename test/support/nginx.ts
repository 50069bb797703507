import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** Real nginx with these lines in its `http` block. Gives the way to stop it. */
export async function startNginx(lines: string): Promise<() => Promise<void>> {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-nginx-'));
  // Under root, its workers run as nobody.
  chmodSync(folder, 0o755);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; error_log stderr notice; events {}
    http {
      access_log off;
      ${TEMPORARY.map((name) => `${name}_temp_path ${name};`).join(' ')}
      ${lines}
    }`,
  );
  const child = spawn('nginx', ['-p', folder, '-e', 'stderr', '-c', 'nginx.conf'], {
    env: { PATH: `${process.env.PATH}${delimiter}/usr/sbin` },
  });
  const closed = once(child, 'close').finally(() => rmSync(folder, { recursive: true }));
  let output = '';
  await new Promise<void>((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      if ((output += chunk).includes('start worker process')) resolve();
    });
    closed.then(() => reject(new Error(`nginx did not start:\n${output}`)), reject);
  });
  return async () => {
    child.kill();
    await closed;
  };
}
