import { join } from 'node:path';
import type { Config } from '../config/config';
import { messageOf, StartupError } from '../config/startup-error';
import type { Ledger } from '../ledger/ledger';
import { openLmdbLedger } from '../ledger/lmdb-ledger';
import { createRateLimiter, type RateLimiter } from '../submission/rate-limiter';
import type { ExpiringStore } from './expiring-store';
import { openLmdbStore } from './lmdb-store';

/** Everything that the relay remembers between requests. */
export interface State {
  readonly ledger: Ledger;
  readonly store: ExpiringStore;
  readonly limiter: RateLimiter;
  close(): Promise<void>;
}

export async function openState({ dataDir, rateLimit }: Config): Promise<State> {
  try {
    const ledger = openLmdbLedger(join(dataDir, 'ledger'));
    const store = openLmdbStore(join(dataDir, 'state'));
    return {
      ledger,
      store,
      limiter: createRateLimiter(rateLimit),
      close: async () => void (await Promise.all([ledger.close(), store.close()])),
    };
  } catch (error) {
    throw new StartupError(
      `The data folder ${dataDir} cannot be used (${messageOf(error)}). Choose another with --data-dir or SEALWAX_DATA_DIR.`,
    );
  }
}
