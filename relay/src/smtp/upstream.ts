import type { RelayStatus, ServerSupport } from '@sealwax/shared/protocol/status';
import type { Credentials, SmtpServer } from './server';
import { SmtpSession } from './session';

const FRESH_MILLISECONDS = 60_000;
const PATIENCE_MILLISECONDS = 2000;

/** The configured server, and what it was last seen to support. */
export class Upstream {
  private support: ServerSupport | null = null;
  private askedAt = -Infinity;
  private asking: Promise<void> = Promise.resolve();

  /** The server that checks the passwords of those who sign in. */
  readonly server: SmtpServer;

  constructor(readonly servers: readonly SmtpServer[]) {
    this.server = servers.find(({ account }) => account === 'user') ?? (servers[0] as SmtpServer);
  }

  /** The server that a submission names. */
  find(name: string | null): SmtpServer | undefined {
    return this.servers.find((server) => server.name === (name ?? this.servers[0]?.name));
  }

  async status(
    sizeLimit: number,
  ): Promise<Pick<RelayStatus, 'sizeLimit' | 'supports' | 'servers'>> {
    const supports = await this.supports();
    return { sizeLimit: Math.min(sizeLimit, supports?.size ?? Infinity), supports };
  }

  /** Throws an `SmtpFailure` unless a session can be opened with these credentials. */
  async probe(credentials: Credentials | null): Promise<void> {
    const session = new SmtpSession(this.server);
    try {
      this.support = await session.open(credentials);
      this.askedAt = Date.now();
    } finally {
      session.close();
    }
  }

  /** A slow server must not hold up the app's start, so this gives up waiting early. */
  async supports(): Promise<ServerSupport | null> {
    if (Date.now() - this.askedAt > (this.support ? FRESH_MILLISECONDS : PATIENCE_MILLISECONDS)) {
      this.askedAt = Date.now();
      this.asking = new Promise((resolve) => {
        setTimeout(resolve, PATIENCE_MILLISECONDS).unref();
        void this.probe(null)
          .catch(() => (this.support = null))
          .finally(resolve);
      });
    }
    await this.asking;
    return this.support;
  }
}
