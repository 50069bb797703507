import { useAccountDatabase } from '../storage/database';
import { openDialog } from '../ui/dialogs.svelte';
import { errorMessage } from '../ui/toasts.svelte';
import {
  accountOf,
  loadStatus,
  needsSignIn,
  refreshStatus,
  relayStatus,
  signIn,
} from './status.svelte';

let account: string | undefined;

async function askToSignIn(expired: boolean, failure?: string): Promise<boolean> {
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
  addEventListener('hashchange', () => {
    if (location.hash.startsWith('#token=')) location.reload();
  });
  await loadStatus();
  const failure = token && needsSignIn() ? await signIn({ token }).catch(errorMessage) : undefined;
  if (needsSignIn()) await askToSignIn(false, failure ?? undefined);
  account = accountOf(relayStatus());
  if (account !== undefined) useAccountDatabase(account);
}

/** Throws unless the relay is there and will send as the account whose mail is open. */
export async function requireSignIn(): Promise<void> {
  await refreshStatus();
  const otherAccount = account !== undefined && accountOf(relayStatus()) !== account;
  if ((needsSignIn() || otherAccount) && !(await askToSignIn(true))) {
    throw new Error('You are not signed in.');
  }
}
