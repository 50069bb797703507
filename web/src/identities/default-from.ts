import { formatMailbox } from '@sealwax/shared/address/format';
import { accountOf } from '../relay/account';
import { relayStatus } from '../relay/status.svelte';
import { announceChange } from '../storage/changes.svelte';
import { loadPreference, savePreference } from '../storage/preferences';
import { teamPart } from '../team/held';
import { grantedSenders } from './granted-senders';

let unstored: string | undefined;

function signedInSender(): string {
  const account = accountOf(relayStatus());
  const [sender] = account?.includes('@')
    ? [{ name: relayStatus()?.fullName ?? '', address: account }]
    : grantedSenders();
  return sender ? formatMailbox(sender) : '';
}

/** The From line that new messages start with. */
export async function defaultFrom(): Promise<string> {
  const stored = await loadPreference('from').catch(() => undefined);
  const chosen = unstored ?? stored;
  return chosen || ((await teamPart('from')) ?? chosen ?? signedInSender());
}

/** Holds for this page even when the browser cannot store it. */
export async function setDefaultFrom(from: string): Promise<void> {
  unstored = await savePreference('from', from).then(
    () => undefined,
    () => from,
  );
  announceChange();
}
