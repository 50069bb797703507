import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** For a server whose address others must know before it starts. */
export async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Real nginx on loopback, with these lines in its one `server` block. Gives the way to stop it. */
export async function startNginx(port: number, lines: string): Promise<() => Promise<void>> {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-nginx-'));
  // Under root, its workers run as nobody.
  chmodSync(folder, 0o755);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; error_log stderr notice; events {}
    http {
      access_log off;
      ${TEMPORARY.map((name) => `${name}_temp_path ${name};`).join(' ')}
      server { listen 127.0.0.1:${port}; ${lines} }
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
