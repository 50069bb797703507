import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeCertificates, type Certificates } from './certificates';
import { isListening } from './loopback';
import {
  choosePorts,
  dovecotConfig,
  MAILBOX_OWNER,
  mainConfig,
  masterConfig,
  type Ports,
} from './postfix-config';

const USERNAME = 'ada@example.org';
const PASSWORD = 'correct-horse-battery';
const environment = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

/** Why Postfix tests are not run, or null. Under CI they always run, and fail without root. */
export const POSTFIX_NOT_RUN: string | null =
  process.getuid?.() === 0 || process.env.CI ? null : 'Not run: Postfix needs root.';

export interface Postfix {
  readonly port: number;
  readonly ports: Ports;
  /** Its own certificate, which also serves as a client's. */
  readonly certificates: Certificates;
  /** For SEALWAX_SMTP_URL: STARTTLS required, with no credentials. */
  readonly url: string;
  /** For NODE_EXTRA_CA_CERTS. */
  readonly caFile: string;
  readonly username: string;
  readonly password: string;
  /** Waits for a delivery. A maildir has LF line ends, which are turned back into CRLF. */
  nextMessage(): Promise<Buffer>;
  log(): string;
  stop(): Promise<void>;
}

/** Real Postfix with Dovecot SASL in a temporary folder. It refuses only nobody@example.org. */
export async function startPostfix(): Promise<Postfix> {
  if (process.getuid?.() !== 0) throw new Error('Postfix needs root.');
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-postfix-'));
  const certificates = makeCertificates();
  const ports = await choosePorts();
  const port = ports.starttls;
  const config = join(folder, 'config');
  const inbox = join(folder, 'mail/inbox/new');
  const children: ChildProcess[] = [];

  const log = (): string =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.log'))
      .map((name) => readFileSync(join(folder, name), 'utf8'))
      .join('');

  async function waitFor<Value>(
    what: string,
    poll: () => Promise<Value | false | undefined>,
  ): Promise<Value> {
    for (let tries = 0; tries < 600; tries++) {
      const value = await poll();
      if (value) return value;
      await sleep(50);
    }
    throw new Error(`Gave up waiting for ${what}:\n${log()}`);
  }

  async function stop(): Promise<void> {
    const running = children.filter((child) => child.kill());
    await Promise.all(running.map((child) => once(child, 'exit')));
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    certificates.remove();
  }

  try {
    chmodSync(folder, 0o755);
    for (const name of ['config', 'queue', 'mail']) mkdirSync(join(folder, name));
    chownSync(join(folder, 'mail'), MAILBOX_OWNER, MAILBOX_OWNER);
    writeFileSync(join(config, 'main.cf'), mainConfig(folder, certificates));
    writeFileSync(join(config, 'master.cf'), masterConfig(ports));
    writeFileSync(join(folder, 'dovecot.conf'), dovecotConfig(folder));
    writeFileSync(join(folder, 'users'), `${USERNAME}:{PLAIN}${PASSWORD}\n`);

    const run = (program: string, ...args: string[]): string =>
      execFileSync(program, ['-c', config, ...args], { env: environment, stdio: 'pipe' })
        .toString()
        .trim();
    const options = { env: environment, stdio: 'ignore' } as const;
    children.push(spawn('dovecot', ['-F', '-c', join(folder, 'dovecot.conf')], options));
    // This creates the queue's folders.
    run('postfix', 'check');
    children.push(
      spawn(join(run('postconf', '-h', 'daemon_directory'), 'master'), ['-c', config], options),
    );
    await waitFor('Dovecot', async () => existsSync(join(folder, 'auth')));
    await waitFor('Postfix', () => isListening(port));
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    port,
    ports,
    certificates,
    url: `smtp://127.0.0.1:${port}`,
    caFile: certificates.caFile,
    username: USERNAME,
    password: PASSWORD,
    log,
    stop,
    async nextMessage() {
      const name = await waitFor(
        'a delivery',
        async () => existsSync(inbox) && readdirSync(inbox).sort()[0],
      );
      const text = readFileSync(join(inbox, name), 'latin1');
      rmSync(join(inbox, name));
      return Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1');
    },
  };
}
