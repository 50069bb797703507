import { LIMITS } from '@sealwax/shared/protocol/limits';
import type { Limits } from '../submission/rate-limiter';
import { variableOf, type OptionName, type OptionValues } from './options';
import { StartupError } from './startup-error';

const LOG_LEVELS = ['error', 'warn', 'info'];
const MOST_PORT = 65_535;
const MOST_COUNT = 1_000_000_000;
const MOST_SECONDS = 3600;

/** The settings of listening, limits, logs, metrics and replicas. */
export interface RunningConfig {
  readonly host: string;
  readonly port: number;
  readonly limits: Limits;
  readonly stallSeconds: number;
  readonly shutdownSeconds: number;
  readonly logLevel: string;
  readonly metrics: { readonly host: string; readonly port: number } | null;
  readonly redisUrl: string | null;
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

function checkRedisUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  const isNetwork = url?.host && /^rediss?:$/.test(url.protocol) && /^\/?\d*$/.test(url.pathname);
  if (isDecodable(text) && ((isNetwork && !url.hash) || /^unix:\/\/[^/]*\/./.test(text)))
    return text;
  // The value may hold a password, so it is not repeated.
  throw new StartupError(
    'SEALWAX_REDIS_URL must look like redis://:password@host:6379/0, rediss://host or unix:///path, with the password percent-encoded.',
  );
}

export function readRunningConfig(values: OptionValues): RunningConfig {
  function wholeNumber(name: OptionName, usual: number, most: number, least = 0): number {
    const text = values[name];
    if (text === undefined) return usual;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new StartupError(
      `${variableOf(name)} must be a whole number from ${least} to ${most}, not "${text}".`,
    );
  }

  const logLevel = values.logLevel?.toLowerCase() ?? 'info';
  if (!LOG_LEVELS.includes(logLevel)) {
    throw new StartupError(
      `SEALWAX_LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}, not "${values.logLevel}".`,
    );
  }
  if (values.metricsHost && !values.metricsPort)
    throw new StartupError('SEALWAX_METRICS_HOST needs SEALWAX_METRICS_PORT too.');
  const rate = wholeNumber('rateLimit', 500, MOST_COUNT);
  const usualRecipients = rate && 10 * Math.max(rate, LIMITS.recipients);
  const uploads = wholeNumber('uploadLimit', 8, MOST_COUNT);
  return {
    host: values.host ?? '127.0.0.1',
    port: wholeNumber('port', 8025, MOST_PORT),
    limits: {
      messagesAnHour: rate,
      recipientsAnHour: wholeNumber('recipientLimit', usualRecipients, MOST_COUNT),
      uploadsAtOnce: rate && uploads,
    },
    stallSeconds: wholeNumber('stallSeconds', 120, MOST_SECONDS, 1),
    shutdownSeconds: wholeNumber('shutdownSeconds', 25, MOST_SECONDS),
    logLevel,
    metrics: values.metricsPort
      ? { host: values.metricsHost ?? '127.0.0.1', port: wholeNumber('metricsPort', 0, MOST_PORT) }
      : null,
    redisUrl: values.redisUrl ? checkRedisUrl(values.redisUrl) : null,
  };
}
