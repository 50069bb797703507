import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { domainToASCII } from 'node:url';
import type { SmtpServer } from '../smtp/server';
import { CaughtStore } from './caught-store';

export interface Catcher {
  readonly server: SmtpServer;
  readonly store: CaughtStore;
}

/** smtp-server decodes `xn--` labels, and the page should show what a real server is given. */
function withAsciiDomain(address: string): string {
  const start = address.lastIndexOf('@') + 1;
  const domain = address.slice(start);
  return /[^ -~]/.test(domain)
    ? address.slice(0, start) + (domainToASCII(domain) || domain)
    : address;
}

/** A real SMTP server on loopback that keeps what it is sent and delivers nothing. */
export async function startCatcher(sizeLimit: number): Promise<Catcher> {
  const store = new CaughtStore();
  // SMTP adds a line end to a message that lacks the last one.
  const size = sizeLimit + 2;
  const options: SMTPServerOptions & { lenientAddressParsing: boolean } = {
    name: 'catcher.invalid',
    size,
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    lenientAddressParsing: true,
    socketTimeout: 300_000,
    onData(stream, { envelope }, done) {
      const chunks: Buffer[] = [];
      let received = 0;
      stream.on('data', (chunk: Buffer) => {
        received += chunk.length;
        if (received <= size) chunks.push(chunk);
      });
      stream.on('end', () => {
        if (received > size)
          return done(Object.assign(new Error('Too large'), { responseCode: 552 }));
        const from = envelope.mailFrom ? withAsciiDomain(envelope.mailFrom.address) : '';
        const to = envelope.rcptTo.map(({ address }) => withAsciiDomain(address));
        store.add({ from, to }, Buffer.concat(chunks));
        (done as (error: null, reply: string) => void)(null, 'Caught, not delivered');
      });
    },
  };
  const smtp = new SMTPServer(options);
  // A withheld message ends in a dropped connection, which is reported here.
  smtp.on('error', () => undefined);
  const listener = smtp.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  const server: SmtpServer = {
    name: 'catcher',
    label: 'Catcher',
    host: '127.0.0.1',
    port,
    tls: 'none',
    account: 'none',
    credentials: null,
    allowUnencryptedAuth: false,
  };
  return { server, store };
}
