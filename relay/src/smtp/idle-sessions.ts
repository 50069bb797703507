import type { SmtpSession } from './session';

const MOST_IDLE = 32;
/** A changed password or a revoked token stops working within this, even in a steady stream. */
const LONGEST_USE_MILLISECONDS = 120_000;

interface Idle {
  readonly owner: string;
  readonly session: SmtpSession;
  readonly timer: NodeJS.Timeout;
}

/** One server's open connections between messages. Each goes back only to its owner. */
export class IdleSessions {
  /** Oldest first. */
  private idle: Idle[] = [];
  private readonly firstKept = new WeakMap<SmtpSession, number>();

  /** A connection that has just answered RSET, so that a stale one never meets a message. */
  async take(owner: string): Promise<SmtpSession | undefined> {
    const entry = this.idle.findLast((candidate) => candidate.owner === owner);
    if (!entry) return undefined;
    this.remove(entry);
    if (await entry.session.resume()) return entry.session;
    entry.session.close();
    return undefined;
  }

  keep(owner: string, session: SmtpSession): void {
    const since = this.firstKept.get(session) ?? Date.now();
    const { idle: seconds } = session.timeouts;
    if (seconds === 0 || Date.now() - since > LONGEST_USE_MILLISECONDS) return session.close();
    this.firstKept.set(session, since);
    session.rest();
    const timer = setTimeout(() => this.discard(entry), seconds * 1000).unref();
    const entry: Idle = { owner, session, timer };
    if (this.idle.push(entry) > MOST_IDLE) this.discard(this.idle[0] as Idle);
  }

  close(): void {
    for (const entry of this.idle) this.discard(entry);
  }

  private remove(entry: Idle): void {
    clearTimeout(entry.timer);
    this.idle = this.idle.filter((other) => other !== entry);
  }

  private discard(entry: Idle): void {
    this.remove(entry);
    entry.session.close();
  }
}
