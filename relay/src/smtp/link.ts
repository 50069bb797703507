import type { ServerSupport } from '@sealwax/shared/protocol/status';
import { digest } from '../state/digest';
import { AccessTokens } from './access-tokens';
import { SmtpFailure } from './failure';
import { IdleSessions } from './idle-sessions';
import type { Credentials, Mechanism, SmtpServer } from './server';
import { SmtpSession } from './session';
import { IMPATIENT } from './timeouts';

const FRESH_MILLISECONDS = 60_000;
const PATIENCE_MILLISECONDS = 2000;

/** Who is sending. */
export interface Sender {
  readonly name: string;
  /** Their own SMTP account, if signing in gave one. */
  readonly credentials: Credentials | null;
}

function ownerOf({ name, credentials }: Sender): string {
  return digest([name, JSON.stringify(credentials)]);
}

/** What the relay keeps for one server: its tokens, its open connections and what it supports. */
export class Link {
  private readonly tokens: AccessTokens | undefined;
  private readonly idle = new IdleSessions();
  private support: ServerSupport | null = null;
  private askedAt = -Infinity;
  private asking: Promise<void> | null = null;

  constructor(readonly server: SmtpServer) {
    this.tokens = server.oauth2 && new AccessTokens(server.oauth2);
  }

  /** Signs in with the account that this server is set to use. Null if that is none. */
  async signIn(session: SmtpSession, own: Credentials | null): Promise<Mechanism | null> {
    const { account, credentials, oauth2, label } = this.server;
    if (account === 'user') {
      if (own) return session.login(own);
      const message = `The server “${label}” needs your own SMTP account, which your sign-in does not give.`;
      throw new SmtpFailure('login', 0, message, true);
    }
    if (!oauth2 || !this.tokens) return credentials && session.login(credentials);
    const { username } = oauth2;
    const accessToken = await this.tokens.get();
    try {
      return await session.login({ username, accessToken });
    } catch (error) {
      // A token can be revoked before its time.
      if (!(error instanceof SmtpFailure) || error.code < 500) throw error;
      return session.login({ username, accessToken: await this.tokens.get(accessToken) });
    }
  }

  async open(session: SmtpSession): Promise<void> {
    await session.open();
    this.support = session.support;
    this.askedAt = Date.now();
  }

  /** A connection that this same sender left open, already signed in. */
  reuse(sender: Sender): Promise<SmtpSession | undefined> {
    return this.idle.take(ownerOf(sender));
  }

  keep(sender: Sender, session: SmtpSession): void {
    this.idle.keep(ownerOf(sender), session);
  }

  /** Throws an `SmtpFailure` unless a new session opens, and takes the credentials if given. */
  async probe(credentials: Credentials | null): Promise<void> {
    const session = new SmtpSession(this.server, IMPATIENT);
    try {
      await this.open(session);
      if (credentials) await session.login(credentials);
    } finally {
      session.close();
    }
  }

  /** A slow server must not hold up the app's start, so this gives up waiting early. */
  async supports(): Promise<ServerSupport | null> {
    const age = Date.now() - this.askedAt;
    if (age > (this.support ? FRESH_MILLISECONDS : PATIENCE_MILLISECONDS)) {
      this.asking ??= new Promise((resolve) => {
        setTimeout(resolve, PATIENCE_MILLISECONDS).unref();
        void this.probe(null)
          .catch(() => (this.support = null))
          .finally(() => {
            this.askedAt = Date.now();
            this.asking = null;
            resolve();
          });
      });
    }
    await this.asking;
    return this.support;
  }

  close(): void {
    this.idle.close();
  }
}
