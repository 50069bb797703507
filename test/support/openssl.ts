import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const KEY_KINDS = {
  rsa: 'rsa:2048',
  p256: 'ec -pkeyopt ec_paramgen_curve:P-256',
  p384: 'ec -pkeyopt ec_paramgen_curve:P-384',
  p521: 'ec -pkeyopt ec_paramgen_curve:P-521',
  ed25519: 'ed25519',
};

export interface OpenSsl {
  readonly folder: string;
  run(command: string, input?: Uint8Array): Buffer;
  read(name: string): Buffer;
  /** Writes NAME.pem and NAME.key. With no issuer, the certificate signs itself. */
  issue(name: string, kind: keyof typeof KEY_KINDS, issuer?: string, extensions?: string[]): void;
  remove(): void;
}

/** OpenSSL in a folder of its own. */
export function startOpenSsl(): OpenSsl {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-cms-'));
  const run: OpenSsl['run'] = (command, input) =>
    execFileSync('openssl', command.split(' '), {
      cwd: folder,
      input,
      stdio: 'pipe',
      maxBuffer: 1e8,
    });
  return {
    folder,
    run,
    read: (name) => readFileSync(join(folder, name)),
    issue(name, kind, issuer, extensions = []) {
      const words = [
        `req -x509 -newkey ${KEY_KINDS[kind]} -nodes -days 2 -subj /CN=${name}`,
        `-keyout ${name}.key -out ${name}.pem`,
        ...(issuer ? [`-CA ${issuer}.pem -CAkey ${issuer}.key`] : []),
        ...extensions.map((extension) => `-addext ${extension}`),
      ];
      run(words.join(' '));
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
