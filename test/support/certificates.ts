import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Certificates {
  /** For NODE_EXTRA_CA_CERTS. */
  readonly caFile: string;
  readonly certFile: string;
  readonly keyFile: string;
  readonly cert: Buffer;
  readonly key: Buffer;
  remove(): void;
}

/** A private CA, and a server certificate from it for localhost and 127.0.0.1. */
export function makeCertificates(): Certificates {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-certificates-'));
  const issue = (name: string, extra: string): void => {
    const command = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${extra}`;
    execFileSync('openssl', command.split(' '), { cwd: folder, stdio: 'pipe' });
  };
  issue('ca', '-addext keyUsage=keyCertSign');
  issue(
    'localhost',
    '-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName=DNS:localhost,IP:127.0.0.1',
  );
  const certFile = join(folder, 'localhost.pem');
  const keyFile = join(folder, 'localhost.key');
  return {
    caFile: join(folder, 'ca.pem'),
    certFile,
    keyFile,
    cert: readFileSync(certFile),
    key: readFileSync(keyFile),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
