import { mkdirSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { openAccess } from '../auth/access';
import { startCatcher } from '../catcher/catcher';
import type { Config } from '../config/config';
import { keptSecret } from '../config/kept-secret';
import { messageOf, StartupError } from '../config/startup-error';
import { listen } from '../http/listen';
import type { Relay } from '../http/relay';
import { stopOnSignal } from '../http/shutdown';
import { log } from '../log/log';
import { createMetrics } from '../metrics/metrics';
import { serveMetrics } from '../metrics/metrics-server';
import { authorityOf } from '../smtp/server';
import { Upstream } from '../smtp/upstream';
import { openState } from '../state/state';
import { noticesOf } from './notices';

function openDataFolder(config: Config): { secret: string; token: string | null } {
  const { dataDir } = config;
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    return {
      secret: config.secret ?? keptSecret(dataDir, 'secret'),
      token: config.auth === 'token' ? (config.token ?? keptSecret(dataDir, 'token')) : null,
    };
  } catch (error) {
    throw new StartupError(
      `The data folder ${dataDir} cannot be used (${messageOf(error)}). Choose another with --data-dir or SEALWAX_DATA_DIR.`,
    );
  }
}

async function startUpstream({
  servers,
  sizeLimit,
}: Config): Promise<Pick<Relay, 'upstream' | 'caught'>> {
  if (servers.length > 0) return { upstream: new Upstream(servers), caught: null };
  const catcher = await startCatcher(sizeLimit);
  return { upstream: new Upstream([catcher.server]), caught: catcher.store };
}

function announcement(
  config: Config,
  { address, port }: AddressInfo,
  token: string | null,
): string {
  const host = address === '0.0.0.0' || address === '::' ? 'localhost' : config.host;
  const local = `http://${authorityOf({ host, port })}/`;
  const lines = [`Sealwax is running at ${local}`];
  if (config.publicUrl) lines.push(`People open it at ${config.publicUrl.href}`);
  if (token) {
    lines.push(
      `Sign in with ${config.publicUrl?.href ?? local}#token=${encodeURIComponent(token)}`,
    );
  }
  lines.push(
    config.servers.length > 0
      ? `Mail goes to ${config.servers.map(authorityOf).join(', ')}.`
      : 'Mail is caught, not delivered. Set SEALWAX_SMTP_URL to use a real server.',
  );
  if (!/^(?:127\.|::1$)/.test(address) && config.publicUrl?.protocol !== 'https:') {
    lines.push(
      'Warning: other machines can reach this relay without HTTPS. Put a TLS proxy in front and set SEALWAX_PUBLIC_URL.',
    );
  }
  return lines.join('\n');
}

export async function serve(config: Config, webRoot: string): Promise<void> {
  log.level = config.logLevel;
  const { secret, token } = openDataFolder(config);
  const state = await openState(config);
  const { ledger, store, limiter, isReady } = state;
  const { upstream, caught } = await startUpstream(config);
  const metrics = config.metrics && createMetrics(isReady);
  const listener = await listen({
    config,
    upstream,
    caught,
    ledger,
    store,
    log,
    metrics,
    isReady,
    webRoot,
    limiter,
    ...openAccess({ config, store, log, upstream }, secret, token),
  });

  const metricsUrl = metrics && config.metrics && (await serveMetrics(metrics, config.metrics));
  stopOnSignal(listener, config.shutdownSeconds, () => {
    upstream.close();
    return state.close();
  });
  console.log(
    [
      announcement(config, listener.address, token),
      ...noticesOf(config),
      ...(metricsUrl ? [`Metrics are at ${metricsUrl}`] : []),
      ...state.warnings.map((warning) => `Warning: ${warning}`),
    ].join('\n'),
  );
}
