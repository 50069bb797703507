import { join } from 'node:path';
import type { Config } from '../config/config';
import { messageOf, StartupError } from '../config/startup-error';
import type { Ledger } from '../ledger/ledger';
import { openLmdbLedger } from '../ledger/lmdb-ledger';
import { createRateLimiter, UNLIMITED, type RateLimiter } from '../submission/rate-limiter';
import type { ExpiringStore } from './expiring-store';
import { openLmdbStore } from './lmdb-store';

/** Everything that the relay remembers between requests. */
export interface State {
  readonly ledger: Ledger;
  readonly store: ExpiringStore;
  readonly limiter: RateLimiter;
  /** For the administrator, at start. */
  readonly warnings: readonly string[];
  isReady(): Promise<boolean>;
  close(): Promise<void>;
}

function openLocalState({ dataDir, limits }: Config): State {
  try {
    const ledger = openLmdbLedger(join(dataDir, 'ledger'));
    const store = openLmdbStore(join(dataDir, 'state'));
    return {
      ledger,
      store,
      limiter: createRateLimiter(limits),
      warnings: [],
      isReady: async () => true,
      close: async () => void (await Promise.all([ledger.close(), store.close()])),
    };
  } catch (error) {
    throw new StartupError(
      `The data folder ${dataDir} cannot be used (${messageOf(error)}). Choose another with --data-dir or SEALWAX_DATA_DIR.`,
    );
  }
}

export async function openState(config: Config): Promise<State> {
  const { redisUrl, limits } = config;
  // The Redis client is large, and most relays never need it.
  const state = redisUrl
    ? await (await import('./redis-state')).openRedisState(redisUrl, limits)
    : openLocalState(config);
  return Object.values(limits).some(Boolean) ? state : { ...state, limiter: UNLIMITED };
}
