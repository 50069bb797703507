/**
 * Small shared facts that lapse by themselves, such as ended sign-ins and counts towards a limit.
 * They outlast a restart and are the same on every replica. Each call rejects if the store is down.
 */
export interface ExpiringStore {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, seconds: number): Promise<void>;
  /** Adds to a count, which lapses `seconds` after it was started. */
  add(
    key: string,
    amount: number,
    seconds: number,
  ): Promise<{ count: number; secondsLeft: number }>;
}
