import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Verification {
  readonly valid: boolean;
  /** Of the signer's primary key. */
  readonly fingerprint?: string;
  /** What GnuPG said, for a failing test to show. */
  readonly log: string;
}

/** Hash algorithm ids, RFC 9580 section 9.5. */
const MICALGS: Record<string, string> = { 8: 'pgp-sha256', 9: 'pgp-sha384', 10: 'pgp-sha512' };

/** Splits by RFC 1847 section 2.1, with none of the code under test. */
export function splitSigned(raw: Uint8Array) {
  const text = Buffer.from(raw).toString('latin1');
  const head = text.slice(0, text.indexOf('\r\n\r\n')).replace(/\r\n(?=[ \t])/g, '');
  const type = /^content-type:\s*multipart\/signed\s*;.*/im.exec(head)?.[0] ?? '';
  const parameter = (name: string) =>
    new RegExp(`;\\s*${name}=(?:"([^"]*)"|([^;\\s]+))`, 'i').exec(type)?.slice(1).join('');
  if (parameter('protocol') !== 'application/pgp-signature') {
    throw new Error(`Not a PGP/MIME signed message:\n${head}`);
  }
  const [, content, signature, end] = text.split(`\r\n--${parameter('boundary')}`);
  if (!content || !signature || !end?.startsWith('--')) {
    throw new Error('A multipart/signed message must have exactly two parts.');
  }
  return {
    micalg: parameter('micalg'),
    content: Buffer.from(content.slice('\r\n'.length), 'latin1'),
    signature: Buffer.from(signature.slice(signature.indexOf('\r\n\r\n') + 4), 'latin1'),
  };
}

/** GnuPG with a keyring of its own in a temporary folder. Call `stop` when done. */
export class GnuPG {
  readonly home = mkdtempSync(join(tmpdir(), 'sealwax-gpg-'));

  constructor() {
    // Test passphrases need no slow hashing.
    writeFileSync(join(this.home, 'gpg-agent.conf'), 's2k-count 65536\ndisable-scdaemon\n');
  }

  #spawn(args: readonly string[], input?: Uint8Array | string) {
    const options = ['--homedir', this.home, '--batch', '--yes', '--pinentry-mode', 'loopback'];
    const result = spawnSync('gpg', [...options, ...args], { input, maxBuffer: Infinity });
    if (result.error) throw result.error;
    return result;
  }

  /** Gives the standard output, and throws if gpg fails. */
  run(args: readonly string[], input?: Uint8Array | string): Buffer {
    const { status, stdout, stderr } = this.#spawn(args, input);
    if (status !== 0) throw new Error(`gpg ${args.join(' ')} failed:\n${stderr}`);
    return stdout;
  }

  /** Gives the fingerprint. `at` back-dates the key, as in `20200101T000000`. */
  makeKey(
    userId: string,
    { passphrase = '', algorithm = 'ed25519', usage = 'sign', expires = 'never', at = '' } = {},
  ): string {
    const status = this.run([
      ...(at ? ['--faked-system-time', `${at}!`] : []),
      ...['--status-fd', '1', '--passphrase', passphrase],
      ...['--quick-generate-key', userId, algorithm, usage, expires],
    ]).toString();
    const fingerprint = /KEY_CREATED \w (\w+)/.exec(status)?.[1];
    if (!fingerprint) throw new Error(`gpg made no key:\n${status}`);
    return fingerprint;
  }

  importKey(key: Uint8Array | string, passphrase = ''): void {
    this.run(['--passphrase', passphrase, '--import'], key);
  }

  exportPublicKey(fingerprint: string): Buffer {
    return this.run(['--armor', '--export', fingerprint]);
  }

  exportSecretKey(fingerprint: string, { passphrase = '', armor = true } = {}): Buffer {
    const format = armor ? '--armor' : '--no-armor';
    return this.run([format, '--passphrase', passphrase, '--export-secret-keys', fingerprint]);
  }

  /** With `micalg`, the signature is valid only if it uses that hash. */
  verifyDetached(content: Uint8Array, signature: Uint8Array, micalg?: string): Verification {
    const path = join(this.home, 'signature');
    writeFileSync(path, signature);
    const contentPath = join(this.home, 'content');
    writeFileSync(contentPath, content);
    const result = this.#spawn(['--status-fd', '1', '--verify', path, contentPath]);
    const log = `${result.stdout}${result.stderr}`;
    const fields = /^\[GNUPG:\] VALIDSIG (.*)/m.exec(log)?.[1]?.split(' ') ?? [];
    const good = result.status === 0 && log.includes('[GNUPG:] GOODSIG');
    const hashAgrees = micalg === undefined || MICALGS[fields[7] ?? ''] === micalg;
    return { valid: good && hashAgrees, fingerprint: fields[9], log };
  }

  /** Verifies a whole multipart/signed message, with CRLF line ends, from its raw bytes. */
  verifyMessage(raw: Uint8Array): Verification {
    const { content, signature, micalg = '' } = splitSigned(raw);
    return this.verifyDetached(content, signature, micalg);
  }

  stop(): void {
    spawnSync('gpgconf', ['--homedir', this.home, '--kill', 'all']);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 3 });
  }
}
