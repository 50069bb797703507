import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import { TLSSocket, type PeerCertificate } from 'node:tls';
import type { DeliveryOptions } from '@sealwax/shared/protocol/delivery-options';
import type { ServerSupport } from '@sealwax/shared/protocol/status';
import type { Envelope } from '@sealwax/shared/protocol/submission';
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import { dial, speaksTls } from './dial';
import { readExtensions, supportOf, type Extensions } from './extensions';
import { expectsTls, failureOf, SmtpFailure, type ConnectionError, type Stage } from './failure';
import { chooseMechanisms, exchangeXOAuth2, mayTryNext } from './mechanisms';
import { mailParameters, recipientParameters } from './parameters';
import type { Credentials, Mechanism, SmtpServer } from './server';
import { TIMEOUTS, type Timeouts } from './timeouts';
import { Transcript } from './transcript';

/** What we use of nodemailer beyond its types. Its version is pinned and tests cover each one. */
interface Internals {
  _ehloLines?: string[];
  _supportedExtensions: string[];
  _maxAllowedSize: number;
  _sendCommand(command: string): void;
}

export interface Transaction {
  readonly id: string;
  readonly envelope: Envelope;
  readonly size: number | undefined;
  readonly smtpUtf8: boolean;
  /** Only those that the server supports. */
  readonly options: DeliveryOptions;
  /** First read once every recipient is accepted. The dot follows its end, but never a throw. */
  readonly content: AsyncIterable<Uint8Array>;
}

/** A server that waits for TLS says nothing, so after this long it is asked. */
const SILENCE_MILLISECONDS = 1000;
const RESET_SECONDS = 3;
/** nodemailer's own XOAUTH2 repeats a refused token, and keeps that name for itself. */
const OUR_XOAUTH2 = 'BEARER';

/** Servers that have greeted before, and so are only slow when they are silent. */
const greeted = new WeakSet<SmtpServer>();

/** One connection to an SMTP server. This is the only file that touches nodemailer. */
export class SmtpSession {
  /** The opening of the connection and the present transaction, never an earlier one. */
  transcript = new Transcript();
  extensions: Extensions = new Map();
  readonly timeouts: Timeouts;
  private readonly connection: SMTPConnection;
  private readonly internals: Internals;
  private opening: readonly string[] | undefined;
  private transaction: Transaction | undefined;
  private interrupt: (error: ConnectionError) => void = () => undefined;

  constructor(
    private readonly server: SmtpServer,
    timeouts: Partial<Timeouts> = {},
  ) {
    this.timeouts = { ...TIMEOUTS, ...timeouts, ...server.timeouts };
    const ignore = (): void => undefined;
    const debug = (entry: { tnx?: string }, line: string): void => {
      if (entry.tnx === 'server') this.hear(line);
    };
    this.connection = new SMTPConnection({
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
      connectionTimeout: (this.timeouts.greeting + this.timeouts.command) * 1000,
      greetingTimeout: this.timeouts.greeting * 1000,
      socketTimeout: Math.max(this.timeouts.greeting, this.timeouts.command) * 1000 + 1,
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
    this.internals = this.connection as unknown as Internals;
    const sendCommand = this.internals._sendCommand.bind(this.connection);
    this.internals._sendCommand = (command) => {
      // nodemailer goes on while any recipient is left.
      if (command === 'DATA' && this.anyRefused()) return this.interrupt(withheld());
      const line = [command, ...this.parametersOf(command)].join(' ');
      this.transcript.client(line);
      sendCommand(line);
    };
    this.connection.on('error', (error: ConnectionError) => this.interrupt(error));
    // Deferred, so that an error which carries the server's reply is seen first.
    this.connection.on('end', () =>
      setImmediate(() => this.interrupt(new Error('Connection closed unexpectedly'))),
    );
  }

  /** Null until TLS is up and the certificate verified. */
  get tls(): { protocol: string; certificate: PeerCertificate } | null {
    const { socket } = this;
    if (!(socket instanceof TLSSocket) || !socket.authorized) return null;
    return { protocol: socket.getProtocol() ?? 'TLS', certificate: socket.getPeerCertificate() };
  }

  get support(): ServerSupport {
    return supportOf(this.extensions, this.connection.secure);
  }

  /** Connects, unless given a connection, and starts TLS as configured. */
  async open(connected?: Socket): Promise<void> {
    const { server, connection, internals } = this;
    const socket = connected ?? (await dial(server, this.timeouts.connect));
    const silence = setTimeout(async () => {
      if (server.tls === 'implicit' || greeted.has(server) || socket.bytesRead > 0) return;
      if ((await speaksTls(server)) && socket.bytesRead === 0)
        this.interrupt(new SmtpFailure('connect', 0, expectsTls(server)));
    }, SILENCE_MILLISECONDS);
    connection.options.connection = socket;
    await this.step('connect', (done) => connection.connect(done)).finally(() =>
      clearTimeout(silence),
    );
    greeted.add(server);
    // nodemailer finds keywords anywhere in the reply, even in a name such as mail-size.example.
    this.extensions = readExtensions(internals._ehloLines ?? []);
    internals._supportedExtensions = [...this.extensions.keys()];
    internals._maxAllowedSize = this.support.size ?? 0;
  }

  /** Gives the mechanism that the server took. */
  async login(credentials: Credentials): Promise<Mechanism> {
    const untried = chooseMechanisms(this.server, credentials, {
      encrypted: this.connection.secure,
      offered: this.extensions.get('AUTH') ?? [],
    });
    const user = credentials.username;
    const pass = 'password' in credentials ? credentials.password : credentials.accessToken;
    this.allow(this.timeouts.command);
    this.transcript.hide(credentials);
    try {
      for (;;) {
        const mechanism = untried.shift() as Mechanism;
        const method = mechanism === 'XOAUTH2' ? OUR_XOAUTH2 : mechanism;
        try {
          await this.step('login', (done) => this.connection.login({ user, pass, method }, done));
          return mechanism;
        } catch (error) {
          const goesOn = untried.length > 0 && mayTryNext(mechanism, error as SmtpFailure);
          if (!goesOn || this.connection.destroyed) throw error;
        }
      }
    } finally {
      this.transcript.hide(null);
    }
  }

  async send(transaction: Transaction): Promise<void> {
    const { envelope, size } = transaction;
    this.opening ??= [...this.transcript.lines];
    this.transaction = transaction;
    let contentError: unknown;
    const content = this.guarded(transaction, (error) => (contentError = error));
    // The body is streamed, so whether it has 8-bit bytes is not known yet (RFC 6152 allows either).
    const parameters = { from: envelope.from, to: [...envelope.to], size, use8BitMime: true };
    const stream = Readable.from(content, { objectMode: false });
    this.allow(this.timeouts.command);
    try {
      await this.step('send', (done) => this.connection.send(parameters, stream, done));
    } catch (error) {
      // QUIT in the middle of DATA would be taken for content.
      this.connection.close();
      throw contentError ?? error;
    } finally {
      this.transaction = undefined;
    }
  }

  /** Sets the connection aside. It no longer keeps the process alive. */
  rest(): void {
    this.transcript = new Transcript(this.opening);
    this.allow(0);
    this.socket?.unref();
  }

  /** Whether a connection that was set aside still answers. No mail is at stake in finding out. */
  async resume(): Promise<boolean> {
    this.socket?.ref();
    this.transcript = new Transcript([
      ...(this.opening ?? []),
      '(The open connection is used again.)',
    ]);
    this.allow(Math.min(RESET_SECONDS, this.timeouts.command));
    return this.step('connect', (done) => this.connection.reset(done)).then(
      () => true,
      () => false,
    );
  }

  close(): void {
    if (this.opened && !this.connection.destroyed) this.connection.quit();
    // A server that never greeted is not waited for.
    else this.connection.options.socketCloseTimeout = 0;
    this.connection.close();
  }

  private get opened(): boolean {
    return this.transcript.lines.length > 0;
  }

  private get socket(): Socket | undefined {
    return this.connection._socket || undefined;
  }

  /** How long the connection may now be silent; 0 for no limit. */
  private allow(seconds: number): void {
    if (!this.connection.destroyed) this.socket?.setTimeout(seconds * 1000);
  }

  private hear(reply: string): void {
    this.transcript.server(reply);
    const count = this.transaction?.envelope.to.length;
    if (count && this.transcript.replies.length === count + 1) this.allow(this.timeouts.data);
  }

  private anyRefused(): boolean {
    const envelopeReplies = this.transcript.replies.slice(
      0,
      (this.transaction?.envelope.to.length ?? 0) + 1,
    );
    return envelopeReplies.some(({ code }) => code < 200 || code > 299);
  }

  /** nodemailer sees UTF-8 only in the envelope, and has one ORCPT for all recipients. */
  private parametersOf(command: string): string[] {
    if (!this.transaction) return [];
    const { id, options, smtpUtf8 } = this.transaction;
    if (command.startsWith('RCPT TO:<'))
      return recipientParameters(options, command.slice('RCPT TO:<'.length, -1));
    if (!command.startsWith('MAIL FROM:')) return [];
    const addUtf8 = smtpUtf8 && !/> SMTPUTF8[^>]*$/.test(command);
    return [...(addUtf8 ? ['SMTPUTF8'] : []), ...mailParameters(options, id)];
  }

  private async *guarded(
    { envelope, content }: Transaction,
    onError: (error: unknown) => void,
  ): AsyncGenerator<Uint8Array> {
    // With PIPELINING, DATA left before the refusals came: closing now delivers nothing.
    if (this.anyRefused() || this.transcript.replies[envelope.to.length + 1]?.code !== 354)
      throw withheld();
    this.allow(this.timeouts.block);
    try {
      yield* content;
    } catch (error) {
      onError(error);
      throw error;
    }
    this.allow(this.timeouts.dot);
  }

  private step(
    stage: Stage,
    start: (done: (error?: ConnectionError | null) => void) => void,
  ): Promise<void> {
    return new Promise((resolve, reject) => {
      this.interrupt = (error) => reject(failureOf(stage, error, this.server, this.transcript));
      start((error) => (error ? this.interrupt(error) : resolve()));
    });
  }
}

function withheld(): SmtpFailure {
  return new SmtpFailure('send', 0, 'The SMTP server was not ready for the message.');
}
