export const HOUR = 3_600_000;
const BUSY_MILLISECONDS = 5000;

/** For each user. A limit of 0 is no limit. */
export interface Limits {
  readonly messagesAnHour: number;
  readonly recipientsAnHour: number;
  readonly uploadsAtOnce: number;
}

export type Admission =
  | {
      readonly kind: 'admitted';
      /** Ends the upload, and gives back its share of the hour unless it `counts`. Never rejects. */
      readonly release: (counts: boolean) => Promise<void>;
    }
  | { readonly kind: 'limited'; readonly message: string; readonly retryAfterSeconds: number };

export interface RateLimiter {
  admit(user: string, recipients: number): Promise<Admission>;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

const WORDING: Record<keyof Limits, (limit: number) => string> = {
  messagesAnHour: (limit) =>
    `You have reached the rate limit of ${counted(limit, 'message')} an hour.`,
  recipientsAnHour: (limit) =>
    `This would pass the rate limit of ${counted(limit, 'recipient')} an hour.`,
  uploadsAtOnce: (limit) => `You have reached the limit of ${counted(limit, 'upload')} at once.`,
};

export function limited(limits: Limits, name: keyof Limits, wait = BUSY_MILLISECONDS): Admission {
  return {
    kind: 'limited',
    message: WORDING[name](limits[name]),
    retryAfterSeconds: Math.ceil(wait / 1000),
  };
}

export const UNLIMITED: RateLimiter = {
  admit: async () => ({ kind: 'admitted', release: async () => undefined }),
};

interface Usage {
  /** Oldest first. */
  readonly sent: Set<{ readonly time: number; readonly recipients: number }>;
  recipients: number;
  uploads: number;
}

/** When enough of the hour's messages will have lapsed to free this many recipients. */
function freedAt({ sent }: Usage, needed: number): number | undefined {
  let freed = 0;
  for (const { time, recipients } of sent) if ((freed += recipients) >= needed) return time + HOUR;
  return undefined;
}

/** A sliding hour for each user, kept in this process. */
export function createRateLimiter(limits: Limits, now: () => number = Date.now): RateLimiter {
  const users = new Map<string, Usage>();
  return {
    async admit(user, recipients) {
      const time = now();
      const usage = users.get(user) ?? { sent: new Set(), recipients: 0, uploads: 0 };
      users.set(user, usage);
      const message = { time, recipients };
      const forget = (old: typeof message): void => {
        if (usage.sent.delete(old)) usage.recipients -= old.recipients;
      };
      for (const old of usage.sent) {
        if (old.time > time - HOUR) break;
        forget(old);
      }

      const waitFor = (needed: number): number => (freedAt(usage, needed) ?? time + HOUR) - time;
      const excess = usage.recipients + recipients - (limits.recipientsAnHour || Infinity);
      if (excess > 0) return limited(limits, 'recipientsAnHour', waitFor(excess));
      if (usage.sent.size >= (limits.messagesAnHour || Infinity))
        return limited(limits, 'messagesAnHour', waitFor(1));
      if (usage.uploads >= (limits.uploadsAtOnce || Infinity))
        return limited(limits, 'uploadsAtOnce');

      usage.sent.add(message);
      usage.recipients += recipients;
      usage.uploads++;
      return {
        kind: 'admitted',
        async release(counts) {
          usage.uploads--;
          if (!counts) forget(message);
        },
      };
    },
  };
}
