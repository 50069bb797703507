import { accountOf } from '../relay/account';
import { relayStatus } from '../relay/status.svelte';
import { announceChange } from '../storage/changes.svelte';
import { loadPreference, savePreference } from '../storage/preferences';
import { teamPart } from '../team/held';

let unstored: string | undefined;

/** The From line that new messages start with. */
export async function defaultFrom(): Promise<string> {
  const account = accountOf(relayStatus());
  const stored = await loadPreference('from').catch(() => undefined);
  const chosen = unstored ?? stored;
  return chosen || ((await teamPart('from')) ?? chosen ?? (account?.includes('@') ? account : ''));
}

/** Holds for this page even when the browser cannot store it. */
export async function setDefaultFrom(from: string): Promise<void> {
  unstored = await savePreference('from', from).then(
    () => undefined,
    () => from,
  );
  announceChange();
}
