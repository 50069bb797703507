import { createClient, ErrorReply, TimeoutReadError, type RedisClientType } from '@redis/client';
import { messageOf, StartupError } from '../config/startup-error';
import { log } from '../log/log';
import { Refusal } from '../submission/answer';

/** The number is the version of the stored format. */
export const KEY_PREFIX = 'sealwax:1:';
/** What a replica holds is freed this long after its last sign of life. */
export const LEASE_MILLISECONDS = 10_000;
export const RENEWAL_MILLISECONDS = 2000;
const PATIENCE_MILLISECONDS = 3000;
const RECONNECT_MILLISECONDS = 250;

type NoAdditions = Record<never, never>;
type Client = RedisClientType<NoAdditions, NoAdditions, NoAdditions, 2>;

/** Each call rejects with a 503 `Refusal` if Redis gives no answer. It may have acted even so. */
export interface Redis {
  send<Reply>(...words: (string | number)[]): Promise<Reply>;
  /** Redis runs a Lua script with no other command in between. */
  script<Reply>(source: string, keys: string[], values: (string | number)[]): Promise<Reply>;
  /** What went wrong, until a command succeeds again. */
  lastFailure(): unknown;
  close(): void;
}

/** Waits for the first try only. After that it reconnects for as long as it takes. */
export async function connectRedis(url: string): Promise<Redis> {
  let failure: unknown = null;

  function failed(error: unknown): void {
    if (!failure) log.error({ err: error }, 'Redis cannot be used, so sending is deferred');
    failure = error;
  }

  function open(): Client {
    const opened = createClient({
      url,
      RESP: 2,
      maintNotifications: 'disabled',
      // Otherwise commands would wait out an outage, and run after their request had ended.
      disableOfflineQueue: true,
      commandOptions: { timeout: PATIENCE_MILLISECONDS, rejectInFlight: true },
      pingInterval: PATIENCE_MILLISECONDS,
      socket: {
        connectTimeout: PATIENCE_MILLISECONDS,
        socketTimeout: 2 * PATIENCE_MILLISECONDS,
        reconnectStrategy: RECONNECT_MILLISECONDS,
      },
    });
    // This rejects only once the client is closed. Failed tries arrive as events.
    opened
      .on('error', failed)
      .connect()
      .catch(() => undefined);
    return opened;
  }

  let client = open();
  await new Promise((resolve) => client.once('ready', resolve).once('error', resolve));

  async function send<Reply>(...words: (string | number)[]): Promise<Reply> {
    const used = client;
    try {
      const reply = await used.sendCommand<Reply>(words.map(String));
      if (failure) log.info('Redis answers again');
      failure = null;
      return reply;
    } catch (error) {
      // Hosted services often forbid CONFIG, which is no outage.
      if (words[0] !== 'CONFIG') failed(error);
      // A silent or demoted server stays connected, and its name may lead to another by now.
      const isStale = error instanceof TimeoutReadError || /\bREADONLY\b/.test(messageOf(error));
      if (isStale && used === client && used.isOpen) {
        used.destroy();
        client = open();
      }
      throw new Refusal(
        503,
        'The relay cannot reach Redis, where it records what was sent, and sends nothing until it can.',
        'unavailable',
      );
    }
  }

  if (!failure) await send('PING').catch(() => undefined);
  if (failure instanceof ErrorReply && /AUTH|WRONGPASS|DB index/.test(failure.message)) {
    client.destroy();
    throw new StartupError(
      `Redis refused the relay (${failure.message}). Check the password and the database number in SEALWAX_REDIS_URL.`,
    );
  }
  return {
    send,
    // EVALSHA would save little, and Redis forgets its scripts when it restarts.
    script: (source, keys, values) => send('EVAL', source, keys.length, ...keys, ...values),
    lastFailure: () => failure,
    close: () => client.destroy(),
  };
}
