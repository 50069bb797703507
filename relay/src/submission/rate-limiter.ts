const HOUR = 3_600_000;
export const CONCURRENT_UPLOADS = 8;

export type Admission =
  | { readonly kind: 'admitted'; readonly release: (counts: boolean) => void }
  | { readonly kind: 'limited'; readonly message: string; readonly retryAfterSeconds: number };

export interface RateLimiter {
  admit(user: string): Promise<Admission>;
}

/** A sliding hour for each user, kept in this process. A limit of 0 admits everything. */
export function createRateLimiter(perHour: number, now: () => number = Date.now): RateLimiter {
  const users = new Map<string, { times: number[]; active: number }>();
  return {
    async admit(user) {
      if (perHour === 0) return { kind: 'admitted', release: () => undefined };
      const time = now();
      const usage = users.get(user) ?? { times: [], active: 0 };
      users.set(user, usage);
      while ((usage.times[0] ?? time) <= time - HOUR) usage.times.shift();
      if (usage.times.length >= perHour) {
        const retryAfterSeconds = Math.ceil(((usage.times[0] ?? time) + HOUR - time) / 1000);
        const message = `You have reached the rate limit of ${perHour} messages an hour.`;
        return { kind: 'limited', message, retryAfterSeconds };
      }
      if (usage.active >= CONCURRENT_UPLOADS) {
        const message = `You have reached the limit of ${CONCURRENT_UPLOADS} uploads at once.`;
        return { kind: 'limited', message, retryAfterSeconds: 5 };
      }
      usage.times.push(time);
      usage.active++;
      return {
        kind: 'admitted',
        release(counts) {
          usage.active--;
          const index = counts ? -1 : usage.times.lastIndexOf(time);
          if (index >= 0) usage.times.splice(index, 1);
        },
      };
    },
  };
}
