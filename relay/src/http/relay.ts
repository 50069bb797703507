import type { HttpBindings } from '@hono/node-server';
import type { Sessions } from '../auth/sessions';
import type { SignIn, User } from '../auth/sign-in';
import type { CaughtStore } from '../catcher/caught-store';
import type { Config } from '../config/config';
import type { Ledger } from '../ledger/ledger';
import type { Trail } from '../log/audit';
import type { Log } from '../log/log';
import type { Metrics } from '../metrics/metrics';
import type { Upstream } from '../smtp/upstream';
import type { ExpiringStore } from '../state/expiring-store';
import type { RateLimiter } from '../submission/rate-limiter';

/** The parts that the routes work with, put together by the `serve` command. */
export interface Relay {
  readonly config: Config;
  readonly upstream: Upstream;
  readonly ledger: Ledger;
  readonly store: ExpiringStore;
  readonly log: Log;
  readonly metrics: Metrics | null;
  readonly isReady: () => Promise<boolean>;
  readonly limiter: RateLimiter;
  readonly signIn: SignIn;
  readonly sessions: Sessions;
  readonly caught: CaughtStore | null;
  readonly webRoot: string;
}

export interface RelayEnvironment {
  Bindings: HttpBindings;
  Variables: { user: User | null; trail?: Trail };
}
