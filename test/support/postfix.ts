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
import { connect, createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeCertificates, type Certificates } from './certificates';

const USERNAME = 'ada@example.org';
const PASSWORD = 'correct-horse-battery';
const MAILBOX_OWNER = 65534;
const environment = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

/** Why Postfix tests are not run, or null. Under CI they always run, and fail without root. */
export const POSTFIX_NOT_RUN: string | null =
  process.getuid?.() === 0 || process.env.CI ? null : 'Not run: Postfix needs root.';

/** Each listener's settings beyond main.cf, where STARTTLS and AUTH are both required. */
const LISTENERS = {
  starttls: '',
  implicit: '-o smtpd_tls_wrappermode=yes',
  plain: '-o smtpd_tls_security_level=none',
  /** Takes a client certificate from the CA in place of AUTH, and little at a time. */
  certificate:
    '-o smtpd_tls_req_ccert=yes -o smtpd_sasl_auth_enable=no -o smtpd_relay_restrictions=permit_tls_all_clientcerts,reject -o message_size_limit=100000',
};

type Ports = Readonly<Record<keyof typeof LISTENERS, number>>;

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

function mainConfig(folder: string, { caFile, certFile, keyFile }: Certificates): string {
  return `compatibility_level = 3.6
queue_directory = ${folder}/queue
data_directory = ${folder}/data
maillog_file = ${folder}/postfix.log
maillog_file_prefixes = ${folder}
myhostname = postfix.test
inet_interfaces = 127.0.0.1
inet_protocols = ipv4
mydestination =
alias_maps =
local_header_rewrite_clients =
smtpd_peername_lookup = no
default_transport = error:nothing leaves this machine
virtual_mailbox_domains = static:all
virtual_mailbox_base = ${folder}/mail
virtual_mailbox_maps = static:inbox/
virtual_uid_maps = static:${MAILBOX_OWNER}
virtual_gid_maps = static:${MAILBOX_OWNER}
smtpd_tls_security_level = encrypt
smtpd_tls_cert_file = ${certFile}
smtpd_tls_key_file = ${keyFile}
smtpd_tls_CAfile = ${caFile}
smtpd_tls_received_header = yes
smtpd_sasl_auth_enable = yes
smtpd_sasl_type = dovecot
smtpd_sasl_path = ${folder}/auth
smtpd_relay_restrictions = permit_sasl_authenticated, reject
smtpd_recipient_restrictions = check_recipient_access inline:{nobody@example.org=REJECT}
`;
}

function masterConfig(ports: Ports): string {
  const listeners = Object.entries(LISTENERS).map(
    ([name, settings]) =>
      `127.0.0.1:${ports[name as keyof Ports]} inet n - n - - smtpd ${settings}`,
  );
  return `${listeners.join('\n')}
cleanup unix n - n - 0 cleanup
qmgr unix n - n 300 1 qmgr
tlsmgr unix - - n 1000? 1 tlsmgr
rewrite unix - - n - - trivial-rewrite
bounce unix - - n - 0 bounce
defer unix - - n - 0 bounce
trace unix - - n - 0 bounce
proxymap unix - - n - - proxymap
error unix - - n - - error
retry unix - - n - - error
virtual unix - n n - - virtual
anvil unix - - n - 1 anvil
postlog unix-dgram n - n - 1 postlogd
`;
}

function dovecotConfig(folder: string): string {
  return `base_dir = ${folder}/dovecot
state_dir = ${folder}/dovecot-state
log_path = ${folder}/dovecot.log
protocols = none
ssl = no
auth_mechanisms = plain login cram-md5
auth_failure_delay = 0
passdb {
  driver = passwd-file
  args = ${folder}/users
}
service auth {
  unix_listener ${folder}/auth {
    mode = 0666
  }
}
`;
}

async function freePorts(): Promise<Ports> {
  const held = Object.keys(LISTENERS).map(
    (name) => [name, createServer().listen(0, '127.0.0.1')] as const,
  );
  await Promise.all(held.map(([, server]) => once(server, 'listening')));
  const ports = held.map(([name, server]) => [name, (server.address() as AddressInfo).port]);
  await Promise.all(held.map(([, server]) => new Promise((resolve) => server.close(resolve))));
  return Object.fromEntries(ports) as Ports;
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/** Real Postfix with Dovecot SASL in a temporary folder. It refuses only nobody@example.org. */
export async function startPostfix(): Promise<Postfix> {
  if (process.getuid?.() !== 0) throw new Error('Postfix needs root.');
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-postfix-'));
  const certificates = makeCertificates();
  const ports = await freePorts();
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
