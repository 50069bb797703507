import { setTimeout as sleep } from 'node:timers/promises';
import { digest } from '../../state/digest';
import type { ExpiringStore } from '../../state/expiring-store';
import { Refusal } from '../../submission/answer';
import { createSealer, type Sealer } from '../seal';
import { secondsLeft, storeIsDown, type Session } from '../sessions';
import type { Tokens } from './provider';

/** Longer than a discovery and a refresh can take. */
const TURN_SECONDS = 25;
const POLL_MILLISECONDS = 100;
const MOST_POLLS = 100;

/**
 * A session's tokens, which can be far larger than a cookie. They are sealed with the session's
 * id, which only the cookie holds, so the store and the secret together still cannot open them.
 */
export class TokenKeeper {
  constructor(
    private readonly store: ExpiringStore,
    private readonly secret: string,
    private readonly refresh: (refreshToken: string) => Promise<Tokens | null>,
  ) {}

  private sealer({ id }: Session): Sealer<Tokens | null> {
    return createSealer(this.secret, `tokens 1 ${id}`);
  }

  async load(session: Session): Promise<Tokens | null> {
    const sealed = await this.store.get(`tokens-1:${digest([session.id])}`).catch(storeIsDown);
    return this.sealer(session).unseal(sealed ?? '', Date.now());
  }

  async save(session: Session, tokens: Tokens | null): Promise<void> {
    const sealed = this.sealer(session).seal(tokens, session.expiresAt);
    await this.store
      .set(`tokens-1:${digest([session.id])}`, sealed, secondsLeft(session))
      .catch(storeIsDown);
  }

  /**
   * The tokens, refreshed if they are stale and can be. Requests on all replicas take turns: a
   * provider that rotates refresh tokens takes a second use for theft (RFC 9700 section 4.14.2).
   */
  async current(session: Session): Promise<Tokens | null> {
    for (let polls = 0; polls < MOST_POLLS; polls++) {
      const tokens = await this.load(session);
      if (!tokens?.refreshToken || Date.now() < tokens.staleAt) return tokens;
      const turn = `refresh:${digest([session.id, String(tokens.staleAt)])}`;
      const { count } = await this.store.add(turn, 1, TURN_SECONDS).catch(storeIsDown);
      if (count === 1) {
        const renewed = await this.refresh(tokens.refreshToken).catch(async (error: unknown) => {
          const { count: taken } = await this.store.add(turn, 0, TURN_SECONDS);
          await this.store.add(turn, -taken, TURN_SECONDS);
          throw error;
        });
        await this.save(session, renewed);
        return renewed;
      }
      await sleep(POLL_MILLISECONDS);
    }
    throw new Refusal(
      503,
      'Your sign-in is still being renewed. Try again shortly.',
      'unavailable',
    );
  }
}
