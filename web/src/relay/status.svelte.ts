import type { LoginRequest, RelayStatus } from '@sealwax/shared/protocol/status';
import { fetchStatus, logIn, logOut } from './client';

const REMEMBERED = 'sealwax-status-1';

let status = $state.raw<RelayStatus>();

/** The latest that is known; undefined only if this browser has never reached the relay. */
export function relayStatus(): RelayStatus | undefined {
  return status;
}

export function needsSignIn(): boolean {
  return status !== undefined && status.auth !== 'none' && status.user === null;
}

function remember(latest: RelayStatus): void {
  status = latest;
  try {
    localStorage.setItem(REMEMBERED, JSON.stringify(latest));
  } catch {
    // Only starting without the relay depends on it.
  }
}

export async function refreshStatus(): Promise<void> {
  remember(await fetchStatus());
}

/** Falls back on the last known status, so that drafts open while the relay is away. */
export async function loadStatus(): Promise<void> {
  try {
    await refreshStatus();
  } catch {
    status =
      (JSON.parse(localStorage.getItem(REMEMBERED) ?? 'null') as RelayStatus | null) ?? undefined;
  }
}

export async function signIn(request: LoginRequest): Promise<void> {
  remember(await logIn(request));
}

export async function signOut(): Promise<void> {
  await logOut();
  localStorage.removeItem(REMEMBERED);
  location.replace(location.pathname);
}
