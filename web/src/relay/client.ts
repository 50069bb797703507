import { LIMITS } from '@sealwax/shared/protocol/limits';
import type { CaughtMessage, LoginRequest, RelayStatus } from '@sealwax/shared/protocol/status';

declare global {
  interface Window {
    /** Set if the early sheet has taken the preloaded answer. */
    earlyStatus?: Promise<Response>;
  }
}

const PATIENCE_MILLISECONDS = 20_000;

/** The relay never redirects or turns down a request for its status, but a proxy in front may. */
const STOPPED_BY_PROXY: RelayStatus = {
  mode: 'smtp',
  auth: 'proxy',
  user: null,
  sizeLimit: LIMITS.messageBytes,
  supports: null,
};

function reach(path: string, options: RequestInit): Promise<Response> {
  return fetch(`api/${path}`, {
    signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
    ...options,
  }).catch((cause: unknown) => {
    throw new Error('Sealwax’s relay cannot be reached. Check your connection.', { cause });
  });
}

async function call(path: string, options: RequestInit = {}): Promise<Response> {
  return successful(await reach(path, options));
}

async function successful(response: Response): Promise<Response> {
  if (response.ok || response.status === 304) return response;
  const { message } = (await response.json().catch(() => ({}))) as { message?: string };
  throw new Error(message ?? `Sealwax’s relay answered with status ${response.status}.`);
}

export async function fetchStatus(): Promise<RelayStatus> {
  const response = await reach('status', { redirect: 'manual' });
  const isPage = !response.headers.get('Content-Type')?.includes('json');
  const isStopped = response.status === 401 || (response.status === 403 && isPage);
  if (isStopped || response.type === 'opaqueredirect') return STOPPED_BY_PROXY;
  return (await successful(response)).json() as Promise<RelayStatus>;
}

/** Takes the answer that the page asked for while this code was on its way, if it is a plain one. */
export async function preloadedStatus(): Promise<RelayStatus> {
  const response = await (window.earlyStatus ?? reach('status', {})).catch(() => undefined);
  return response?.ok && !response.redirected
    ? (response.json() as Promise<RelayStatus>)
    : fetchStatus();
}

export async function logIn(request: LoginRequest): Promise<RelayStatus> {
  const headers = { 'Content-Type': 'application/json' };
  const response = await call('login', { method: 'POST', headers, body: JSON.stringify(request) });
  return response.json() as Promise<RelayStatus>;
}

export async function logOut(): Promise<void> {
  await call('login', { method: 'DELETE' });
}

/** The JSON of a `TeamFolder`, which may be large. Undefined if it still has this tag. */
export async function fetchTeamFolder(
  etag: string,
): Promise<{ etag: string; content: Blob } | undefined> {
  const response = await call('team', {
    headers: etag ? { 'If-None-Match': etag } : {},
    signal: AbortSignal.timeout(15 * PATIENCE_MILLISECONDS),
  });
  if (response.status === 304) return undefined;
  return { etag: response.headers.get('ETag') ?? '', content: await response.blob() };
}

export async function listCaught(): Promise<CaughtMessage[]> {
  return (await call('caught')).json() as Promise<CaughtMessage[]>;
}

export async function fetchCaught(id: string): Promise<Blob> {
  return (await call(`caught/${encodeURIComponent(id)}`)).blob();
}

export async function clearCaught(): Promise<void> {
  await call('caught', { method: 'DELETE' });
}
