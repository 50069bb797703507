import type { Socket } from 'node:net';
import { TLSSocket, type PeerCertificate } from 'node:tls';
import type { ServerSupport } from '@sealwax/shared/protocol/status';
import { Connection, type Done } from './connection';
import { dial, speaksTls } from './dial';
import { supportOf, type Extensions } from './extensions';
import { expectsTls, failureOf, SmtpFailure, type ConnectionError, type Stage } from './failure';
import { chooseMechanisms, mayTryNext } from './mechanisms';
import type { Credentials, Mechanism, SmtpServer } from './server';
import { TIMEOUTS, type Timeouts } from './timeouts';
import { withParameters, type Transaction } from './transaction';
import { parseReply, Transcript, type Reply } from './transcript';

/** A server that waits for TLS says nothing, so after this long it is asked. */
const SILENCE_MILLISECONDS = 1000;
const RESET_SECONDS = 3;

/** Servers that have greeted before, and so are only slow when they are silent. */
const greeted = new WeakSet<SmtpServer>();

/** One session with an SMTP server: its steps, their time limits and their transcript. */
export class SmtpSession {
  /** The opening of the connection and the present transaction, never an earlier one. */
  transcript = new Transcript();
  extensions: Extensions = new Map();
  readonly timeouts: Timeouts;
  private readonly connection: Connection;
  private opening: readonly string[] | undefined;
  private transaction: Transaction | undefined;
  private interrupt: (error: ConnectionError) => void = () => undefined;

  constructor(
    private readonly server: SmtpServer,
    timeouts: Partial<Timeouts> = {},
  ) {
    this.timeouts = { ...TIMEOUTS, ...timeouts, ...server.timeouts };
    this.connection = new Connection(server, this.timeouts, {
      command: (command) => this.say(command),
      reply: (reply) => this.hear(reply),
      error: (error) => this.interrupt(error),
    });
  }

  /** Null until TLS is up and the certificate verified. */
  get tls(): { protocol: string; certificate: PeerCertificate } | null {
    const { socket } = this.connection;
    if (!(socket instanceof TLSSocket) || !socket.authorized) return null;
    return { protocol: socket.getProtocol() ?? 'TLS', certificate: socket.getPeerCertificate() };
  }

  get support(): ServerSupport {
    return supportOf(this.extensions, this.connection.secure);
  }

  /** Connects, unless given a connection, and starts TLS as configured. */
  async open(connected?: Socket): Promise<void> {
    const { server, connection } = this;
    const socket = connected ?? (await dial(server, this.timeouts.connect));
    const silence = setTimeout(async () => {
      if (server.tls === 'implicit' || greeted.has(server) || socket.bytesRead > 0) return;
      if ((await speaksTls(server)) && socket.bytesRead === 0)
        this.interrupt(new SmtpFailure('connect', 0, expectsTls(server)));
    }, SILENCE_MILLISECONDS);
    await this.step('connect', (done) => connection.start(socket, done)).finally(() =>
      clearTimeout(silence),
    );
    greeted.add(server);
    this.extensions = connection.rereadExtensions();
  }

  /** Gives the mechanism that the server took. */
  async login(credentials: Credentials): Promise<Mechanism> {
    const untried = chooseMechanisms(this.server, credentials, {
      encrypted: this.connection.secure,
      offered: this.extensions.get('AUTH') ?? [],
    });
    this.connection.allow(this.timeouts.command);
    this.transcript.hide(credentials);
    try {
      for (;;) {
        const mechanism = untried.shift() as Mechanism;
        try {
          await this.step('login', (done) => this.connection.login(credentials, mechanism, done));
          return mechanism;
        } catch (error) {
          const goesOn = untried.length > 0 && mayTryNext(mechanism, error as SmtpFailure);
          if (!goesOn || this.connection.closed) throw error;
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
    this.connection.allow(this.timeouts.command);
    try {
      await this.step('send', (done) => this.connection.send(envelope, size, content, done));
    } catch (error) {
      // QUIT in the middle of DATA would be taken for content.
      this.connection.close();
      throw contentError ?? error;
    } finally {
      this.transaction = undefined;
    }
  }

  /** One command outside a transaction, and its reply of whatever code. */
  async ask(command: string): Promise<Reply> {
    let reply = '';
    this.connection.allow(this.timeouts.command);
    await this.step('send', (done) =>
      this.connection.ask(command, (raw) => {
        reply = raw;
        done();
      }),
    );
    return parseReply(reply);
  }

  /** Sets the connection aside. It no longer keeps the process alive. */
  rest(): void {
    this.transcript = new Transcript(this.opening);
    this.connection.allow(0);
    this.connection.socket?.unref();
  }

  /** Whether a connection that was set aside still answers. No mail is at stake in finding out. */
  async resume(): Promise<boolean> {
    this.connection.socket?.ref();
    this.transcript = new Transcript([
      ...(this.opening ?? []),
      '(The open connection is used again.)',
    ]);
    this.connection.allow(Math.min(RESET_SECONDS, this.timeouts.command));
    return this.step('connect', (done) => this.connection.reset(done)).then(
      () => true,
      () => false,
    );
  }

  close(): void {
    const hasGreeted = this.transcript.lines.length > 0;
    if (hasGreeted && !this.connection.closed) this.connection.quit();
    else this.connection.abandon();
  }

  private say(command: string): string | null {
    // nodemailer goes on while any recipient is left.
    if (command === 'DATA' && this.anyRefused()) {
      this.interrupt(withheld());
      return null;
    }
    const line = this.transaction ? withParameters(command, this.transaction) : command;
    this.transcript.client(line);
    return line;
  }

  private hear(reply: string): void {
    this.transcript.server(reply);
    const count = this.transaction?.envelope.to.length;
    if (count && this.transcript.replies.length === count + 1)
      this.connection.allow(this.timeouts.data);
  }

  private anyRefused(): boolean {
    const envelopeReplies = this.transcript.replies.slice(
      0,
      (this.transaction?.envelope.to.length ?? 0) + 1,
    );
    return envelopeReplies.some(({ code }) => code < 200 || code > 299);
  }

  private async *guarded(
    { envelope, content }: Transaction,
    onError: (error: unknown) => void,
  ): AsyncGenerator<Uint8Array> {
    // With PIPELINING, DATA left before the refusals came: closing now delivers nothing.
    if (this.anyRefused() || this.transcript.replies[envelope.to.length + 1]?.code !== 354)
      throw withheld();
    this.connection.allow(this.timeouts.block);
    try {
      yield* content;
    } catch (error) {
      onError(error);
      throw error;
    }
    this.connection.allow(this.timeouts.dot);
  }

  private step(stage: Stage, start: (done: Done) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      this.interrupt = (error) => reject(failureOf(stage, error, this.server, this.transcript));
      start((error) => (error ? this.interrupt(error) : resolve()));
    });
  }
}

function withheld(): SmtpFailure {
  return new SmtpFailure('send', 0, 'The SMTP server was not ready for the message.');
}
