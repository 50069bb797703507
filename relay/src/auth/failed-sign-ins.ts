import { canonicalUser } from '../policy/people';
import { digest } from '../state/digest';
import type { ExpiringStore } from '../state/expiring-store';
import { networkOf } from './client-address';

const WINDOW_SECONDS = 15 * 60;

export type Attempt =
  | { readonly kind: 'limited'; readonly retryAfterSeconds: number }
  /** `forgive` takes back an attempt that turned out to be no wrong guess. */
  | { readonly kind: 'counted'; forgive(): Promise<void> };

/** Counts the attempt before it is made, so that guesses sent at once cannot pass the limit. */
export async function countAttempt(
  store: ExpiringStore,
  address: string,
  name: string,
): Promise<Attempt> {
  const network = networkOf(address);
  const account = canonicalUser(name.trim()).toLowerCase();
  // One address reaches its own limits long before it could lock a user out everywhere.
  const limits = [
    { of: ['both', network, account], most: 10 },
    { of: ['network', network], most: 50 },
    ...(account ? [{ of: ['account', account], most: 100 }] : []),
  ];
  const counted: string[] = [];
  const forgive = async (): Promise<void> => {
    await Promise.all(counted.map((key) => store.add(key, -1, WINDOW_SECONDS)));
  };
  for (const { of, most } of limits) {
    const key = `failed-sign-ins:${digest(of)}`;
    const { count, secondsLeft } = await store.add(key, 1, WINDOW_SECONDS);
    counted.push(key);
    if (count <= most) continue;
    await forgive();
    return { kind: 'limited', retryAfterSeconds: Math.max(1, Math.ceil(secondsLeft)) };
  }
  return { kind: 'counted', forgive };
}
