import type { SignInFailure } from '@sealwax/shared/protocol/status';
import { useAccountDatabase } from '../storage/database';
import { openDialog } from '../ui/dialogs.svelte';
import { errorMessage } from '../ui/toasts.svelte';
import { accountOf } from './account';
import { arriveFromSignIn } from './sign-in-elsewhere';
import {
  isSignedInAs,
  loadStatus,
  needsSignIn,
  refreshStatus,
  relayStatus,
  signIn,
} from './status.svelte';

const DECLINED_MILLISECONDS = 120_000;

let declinedUntil = 0;
let account: string | undefined;
let failureElsewhere: SignInFailure | undefined;

async function askToSignIn(expired: boolean, failure?: string): Promise<boolean> {
  const auth = relayStatus()?.auth;
  if (auth === 'oidc' || auth === 'proxy') {
    const { default: dialog } = await import('./provider-dialog.svelte');
    const answer = openDialog(dialog, { expired, account, failure: failureElsewhere });
    return (await answer) ?? false;
  }
  const dialog = await import('./sign-in-dialog.svelte');
  return (await openDialog(dialog.default, { expired, account, failure })) ?? false;
}

/** The token from the link that the relay prints. It leaves the address bar and history at once. */
function takeLinkToken(): string | null {
  if (!location.hash.startsWith('#token=')) return null;
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  history.replaceState(null, '', location.pathname);
  return token;
}

/** Resolves when it is known whose data to open. */
export async function signInAtStart(): Promise<void> {
  const token = takeLinkToken();
  failureElsewhere = arriveFromSignIn();
  addEventListener('hashchange', () => {
    if (location.hash.startsWith('#token=')) location.reload();
  });
  await loadStatus({ patient: token !== null });
  const failure = token && needsSignIn() ? await signIn({ token }).catch(errorMessage) : undefined;
  if (needsSignIn()) await askToSignIn(false, failure ?? undefined);
  failureElsewhere = undefined;
  account = accountOf(relayStatus());
  useAccountDatabase(relayStatus());
}

/** Throws unless the relay is there and will send as the account whose mail is open. */
export async function requireSignIn(): Promise<void> {
  await refreshStatus();
  if (isSignedInAs(account)) return;
  // Mail is retried every few seconds, which must not bring back a dialog that was just closed.
  if (Date.now() > declinedUntil && (await askToSignIn(true))) return;
  if (Date.now() > declinedUntil) declinedUntil = Date.now() + DECLINED_MILLISECONDS;
  throw new Error('You are not signed in.');
}

/** The user asked for mail to go, so a missing sign-in is worth asking about at once. */
export function allowSignInPrompt(): void {
  declinedUntil = 0;
}
