import type { LoginRequest, RelayStatus } from '@sealwax/shared/protocol/status';
import { accountOf } from './account';
import { fetchStatus, logIn, logOut, preloadedStatus } from './client';

const REMEMBERED = 'sealwax-status-1';
/** A relay that is near answers within this of the page's start, before anything is shown. */
const GRACE_MILLISECONDS = 300;

let status = $state.raw<RelayStatus>();

/** The latest that is known; undefined only if this browser has never reached the relay. */
export function relayStatus(): RelayStatus | undefined {
  return status;
}

export function needsSignIn(): boolean {
  return status !== undefined && status.auth !== 'none' && status.user === null;
}

/** Without an account, any sign-in will do. */
export function isSignedInAs(account: string | undefined): boolean {
  return !needsSignIn() && (account === undefined || accountOf(status) === account);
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

function recall(): RelayStatus | undefined {
  try {
    return (
      (JSON.parse(localStorage.getItem(REMEMBERED) ?? 'null') as RelayStatus | null) ?? undefined
    );
  } catch {
    return undefined;
  }
}

/**
 * In these modes the user changes only by signing in here, which is remembered. Where a proxy or
 * another site signs users in, the last one seen need not be the one at the keyboard.
 */
function namesTheUser({ auth, user }: RelayStatus): boolean {
  return auth === 'none' || (user !== null && ['token', 'smtp'].includes(auth));
}

/** Starts from the last known status if the relay is slow or away, unless `patient`. */
export async function loadStatus({ patient = false } = {}): Promise<void> {
  const last = recall();
  const refreshed = preloadedStatus().then(remember, () => undefined);
  const grace = Math.max(GRACE_MILLISECONDS - performance.now(), 0);
  if (patient || !last || !namesTheUser(last)) await refreshed;
  else await Promise.race([refreshed, new Promise((done) => setTimeout(done, grace))]);
  if (status || !last) return;
  status = last;
  void refreshed.then(() => {
    // The data on show was opened for a sign-in that has ended.
    const latest = recall();
    if (latest?.auth !== last.auth || latest.user !== last.user) location.reload();
  });
}

export async function signIn(request: LoginRequest): Promise<void> {
  remember(await logIn(request));
}

const signOuts = new BroadcastChannel('sealwax-sign-out');

function leave(destination = location.pathname): void {
  // The draft that this tab remembers is not the next user's.
  sessionStorage.clear();
  location.replace(destination);
}

signOuts.onmessage = () => leave();

/** Ends the sign-in in every tab. `tidy` runs even if the relay cannot be told. */
export async function signOut(tidy?: () => Promise<void>): Promise<void> {
  await logOut().finally(tidy);
  localStorage.removeItem(REMEMBERED);
  signOuts.postMessage(null);
  leave(status?.signOutUrl);
}
