import { expect, test } from 'vitest';
import { readRunningConfig } from './running';

test.each([
  [{}, [500, 5000, 8]],
  [{ rateLimit: '2000' }, [2000, 20_000, 8]],
  [{ rateLimit: '0', uploadLimit: '3' }, [0, 0, 0]],
  [{ rateLimit: '0', recipientLimit: '90' }, [0, 90, 0]],
])('%j gives the limits %j', (values, limits) => {
  expect(Object.values(readRunningConfig(values).limits)).toEqual(limits);
});

test.each(['redis://cache', 'rediss://ada:p%40ss@[::1]:6380/2', 'unix:///run/redis.sock'])(
  '%s is a Redis address',
  (redisUrl) => expect(readRunningConfig({ redisUrl }).redisUrl).toBe(redisUrl),
);

test.each([
  [{ redisUrl: 'cache:6379' }, /must look like redis:/],
  [{ redisUrl: 'redis://:MARK/17@cache' }, /percent-encoded/],
  [{ redisUrl: 'redis://:MARK%ff@cache' }, /percent-encoded/],
  [{ stallSeconds: '0' }, /STALL_SECONDS must be a whole number from 1/],
  [{ logLevel: 'loud' }, /one of error, warn, info/],
  [{ metricsHost: '::1' }, /needs SEALWAX_METRICS_PORT/],
])('%j is refused with the cause, and no password', (values, cause) => {
  expect(() => readRunningConfig(values)).toThrow(cause);
  expect(() => readRunningConfig(values)).not.toThrow(/MARK/);
});
