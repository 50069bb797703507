import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import type { Envelope } from '@sealwax/shared/protocol/submission';
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import { readExtensions, supportOf, type Extensions } from './extensions';
import type { ConnectionError } from './failure';
import { exchangeXOAuth2 } from './mechanisms';
import type { Credentials, Mechanism, SmtpServer } from './server';
import type { Timeouts } from './timeouts';

/** What we use of nodemailer beyond its types. Its version is pinned and tests cover each one. */
interface Internals {
  _ehloLines?: string[];
  _supportedExtensions: string[];
  _maxAllowedSize: number;
  _responseActions: ((reply: string) => void)[];
  _sendCommand(command: string): void;
}

export type Done = (error?: ConnectionError | null) => void;

export interface Watcher {
  /** Gives the line to send in the command's place, or null to hold it back. */
  command(command: string): string | null;
  reply(reply: string): void;
  error(error: ConnectionError): void;
}

/** nodemailer's own XOAUTH2 repeats a refused token, and keeps that name for itself. */
const OUR_XOAUTH2 = 'BEARER';

function clientFor(server: SmtpServer, timeouts: Timeouts, watcher: Watcher): SMTPConnection {
  const ignore = (): void => undefined;
  const debug = (entry: { tnx?: string }, line: string): void => {
    if (entry.tnx === 'server') watcher.reply(line);
  };
  return new SMTPConnection({
    host: server.host,
    port: server.port,
    name: server.ehloName,
    secure: server.tls === 'implicit',
    requireTLS: server.tls === 'required',
    opportunisticTLS: server.tls === 'opportunistic',
    ignoreTLS: server.tls === 'none',
    // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn it off.
    tls: { secureContext: server.secureContext, rejectUnauthorized: true },
    // nodemailer counts the greeting and the TLS handshake against this one too.
    connectionTimeout: (timeouts.greeting + timeouts.command) * 1000,
    greetingTimeout: timeouts.greeting * 1000,
    socketTimeout: Math.max(timeouts.greeting, timeouts.command) * 1000 + 1,
    customAuth: {
      [OUR_XOAUTH2]: ({ auth: { credentials }, sendCommand }) =>
        exchangeXOAuth2(
          credentials.user,
          credentials.pass,
          async (line) => (await sendCommand(line)).response,
        ),
    },
    transactionLog: true,
    logger: { debug, trace: ignore, info: ignore, warn: ignore, error: ignore, fatal: ignore },
  });
}

/** The SMTP dialogue on one socket. This is the only file that touches nodemailer. */
export class Connection {
  private readonly client: SMTPConnection;
  private readonly internals: Internals;

  constructor(server: SmtpServer, timeouts: Timeouts, watcher: Watcher) {
    this.client = clientFor(server, timeouts, watcher);
    this.internals = this.client as unknown as Internals;
    const sendCommand = this.internals._sendCommand.bind(this.client);
    this.internals._sendCommand = (command) => {
      const line = watcher.command(command);
      if (line !== null) sendCommand(line);
    };
    this.client.on('error', watcher.error);
    // Deferred, so that an error which carries the server's reply is seen first.
    this.client.on('end', () =>
      setImmediate(() => watcher.error(new Error('Connection closed unexpectedly'))),
    );
  }

  get socket(): Socket | undefined {
    return this.client._socket || undefined;
  }

  get secure(): boolean {
    return this.client.secure;
  }

  get closed(): boolean {
    return this.client.destroyed;
  }

  /** Takes the greeting, says EHLO and starts TLS as configured. */
  start(socket: Socket, done: Done): void {
    this.client.options.connection = socket;
    this.client.connect(done);
  }

  /** nodemailer finds keywords anywhere in the reply, even in a name such as mail-size.example. */
  rereadExtensions(): Extensions {
    const extensions = readExtensions(this.internals._ehloLines ?? []);
    this.internals._supportedExtensions = [...extensions.keys()];
    this.internals._maxAllowedSize = supportOf(extensions, this.secure).size ?? 0;
    return extensions;
  }

  login(credentials: Credentials, mechanism: Mechanism, done: Done): void {
    const pass = 'password' in credentials ? credentials.password : credentials.accessToken;
    const method = mechanism === 'XOAUTH2' ? OUR_XOAUTH2 : mechanism;
    this.client.login({ user: credentials.username, pass, method }, done);
  }

  send(
    { from, to }: Envelope,
    size: number | undefined,
    content: AsyncIterable<Uint8Array>,
    done: Done,
  ): void {
    // The body is streamed, so whether it has 8-bit bytes is not known yet (RFC 6152 allows either).
    const parameters = { from, to: [...to], size, use8BitMime: true };
    this.client.send(parameters, Readable.from(content, { objectMode: false }), done);
  }

  ask(command: string, hear: (reply: string) => void): void {
    this.internals._responseActions.push(hear);
    this.internals._sendCommand(command);
  }

  reset(done: Done): void {
    this.client.reset(done);
  }

  /** Says QUIT, and then closes. */
  quit(): void {
    this.client.quit();
    this.client.close();
  }

  close(): void {
    this.client.close();
  }

  /** Closes without waiting for the server's side. */
  abandon(): void {
    this.client.options.socketCloseTimeout = 0;
    this.client.close();
  }

  /** How long the connection may now be silent; 0 for no limit. */
  allow(seconds: number): void {
    if (!this.closed) this.socket?.setTimeout(seconds * 1000);
  }
}
