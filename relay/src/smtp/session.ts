import { Readable } from 'node:stream';
import type { ServerSupport } from '@sealwax/shared/protocol/status';
import type { Envelope } from '@sealwax/shared/protocol/submission';
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import { explainConnection, SmtpFailure, type ConnectionError, type Stage } from './failure';
import type { Credentials, SmtpServer } from './server';
import { parseReply, Transcript } from './transcript';

/** What we use of nodemailer beyond its types. Its version is pinned and tests cover each one. */
interface Internals {
  _supportedExtensions: string[];
  _maxAllowedSize: number;
  _sendCommand(command: string, logged?: string): void;
}

export interface Transaction {
  readonly envelope: Envelope;
  readonly size: number | undefined;
  readonly smtpUtf8: boolean;
  /** First read once every recipient is accepted. The dot follows its end, but never a throw. */
  readonly content: AsyncIterable<Uint8Array>;
}

/** One connection to an SMTP server. This is the only file that touches nodemailer. */
export class SmtpSession {
  readonly transcript = new Transcript();
  private readonly connection: SMTPConnection;
  private readonly internals: Internals;
  private interrupt: (error: ConnectionError) => void = () => undefined;

  constructor(private readonly server: SmtpServer) {
    const ignore = (): void => undefined;
    const debug = (entry: { tnx?: string }, line: string): void => {
      if (entry.tnx === 'client') this.transcript.client(line);
      if (entry.tnx === 'server') this.transcript.server(line);
    };
    this.connection = new SMTPConnection({
      host: server.host,
      port: server.port,
      secure: server.tls === 'implicit',
      requireTLS: server.tls === 'required',
      opportunisticTLS: server.tls === 'opportunistic',
      ignoreTLS: server.tls === 'none',
      allowInternalNetworkInterfaces: true,
      connectionTimeout: 60_000,
      greetingTimeout: 20_000,
      transactionLog: true,
      logger: { debug, trace: ignore, info: ignore, warn: ignore, error: ignore, fatal: ignore },
    });
    this.internals = this.connection as unknown as Internals;
    this.connection.on('error', (error: ConnectionError) => this.interrupt(error));
    // Deferred, so that an error which carries the server's reply is seen first.
    this.connection.on('end', () =>
      setImmediate(() => this.interrupt(new Error('Connection closed unexpectedly'))),
    );
  }

  get encrypted(): boolean {
    return this.connection.secure;
  }

  /** Connects, starts TLS as configured, and signs in if there are credentials. */
  async open(credentials: Credentials | null): Promise<ServerSupport> {
    await this.step('connect', (done) => this.connection.connect(done));
    if (credentials) await this.login(credentials);
    const extensions = this.internals._supportedExtensions;
    return {
      smtpUtf8: extensions.includes('SMTPUTF8'),
      eightBitMime: extensions.includes('8BITMIME'),
      size: this.internals._maxAllowedSize || null,
    };
  }

  async send({ envelope, size, smtpUtf8, content }: Transaction): Promise<void> {
    const { replies } = this.transcript;
    const count = envelope.to.length;
    const withheld = new SmtpFailure('send', 0, 'The SMTP server was not ready for the message.');
    const anyRefused = (): boolean =>
      replies.slice(0, count + 1).some(({ code }) => code < 200 || code > 299);

    const sendCommand = this.internals._sendCommand.bind(this.connection);
    this.internals._sendCommand = (command, logged) => {
      // nodemailer goes on while any recipient is left, and sees UTF-8 only in the envelope.
      if (command === 'DATA' && anyRefused()) return this.interrupt(withheld);
      const addUtf8 =
        smtpUtf8 && command.startsWith('MAIL FROM:') && !/> SMTPUTF8[^>]*$/.test(command);
      return sendCommand(addUtf8 ? `${command} SMTPUTF8` : command, logged);
    };

    let contentError: unknown;
    async function* guarded(): AsyncGenerator<Uint8Array> {
      // With PIPELINING, DATA left before the refusals came: closing now delivers nothing.
      if (anyRefused() || replies[count + 1]?.code !== 354) throw withheld;
      try {
        yield* content;
      } catch (error) {
        contentError = error;
        throw error;
      }
    }
    // The body is streamed, so whether it has 8-bit bytes is not known yet (RFC 6152 allows either).
    const parameters = { from: envelope.from, to: [...envelope.to], size, use8BitMime: true };
    const stream = Readable.from(guarded(), { objectMode: false });
    try {
      await this.step('send', (done) => this.connection.send(parameters, stream, done));
    } catch (error) {
      // QUIT in the middle of DATA would be taken for content.
      this.connection.close();
      throw contentError ?? error;
    }
  }

  close(): void {
    if (this.connection.stage === 'connected' && !this.connection.destroyed) this.connection.quit();
    this.connection.close();
  }

  private async login(credentials: Credentials): Promise<void> {
    if (!this.encrypted && this.server.tls !== 'none') {
      const message =
        'The SMTP server offers no TLS, so the password was not sent. To send it unencrypted, put ?tls=none in SEALWAX_SMTP_URL.';
      throw new SmtpFailure('login', 0, message, true);
    }
    if (!this.connection.allowsAuth) {
      const message =
        'The SMTP server offers no sign-in (AUTH). If it needs none, set SEALWAX_AUTH=token and give SEALWAX_SMTP_URL no user.';
      throw new SmtpFailure('login', 0, message, true);
    }
    if (!('password' in credentials))
      throw new SmtpFailure('login', 0, 'XOAUTH2 is not supported.', true);
    this.transcript.hide(credentials);
    const account = { user: credentials.username, pass: credentials.password };
    await this.step('login', (done) => this.connection.login(account, done));
    this.transcript.hide(null);
  }

  private step(
    stage: Stage,
    start: (done: (error?: ConnectionError | null) => void) => void,
  ): Promise<void> {
    return new Promise((resolve, reject) => {
      this.interrupt = (error) => reject(this.failureOf(stage, error));
      start((error) => (error ? this.interrupt(error) : resolve()));
    });
  }

  private failureOf(stage: Stage, error: ConnectionError): SmtpFailure {
    if (error instanceof SmtpFailure) return error;
    const reply = parseReply(error.response ?? '');
    const code = reply.code >= 400 ? reply.code : 0;
    if (stage === 'connect')
      return new SmtpFailure(stage, code, explainConnection(error, this.server));
    const subject =
      stage === 'login' ? 'sign-in' : error.command === 'MAIL FROM' ? 'sender' : 'message';
    const message = code
      ? `The SMTP server ${code >= 500 ? 'refused' : 'cannot yet take'} the ${subject}: ${code} ${this.transcript.scrub(reply.text)}`
      : `The connection to the SMTP server failed: ${this.transcript.scrub(error.message)}.`;
    return new SmtpFailure(stage, code, message);
  }
}
