import type { Identity } from '@sealwax/shared/identity/identity';
import { announceChange } from './changes.svelte';
import { database } from './database';

export async function listIdentities(): Promise<Identity[]> {
  const identities = await (await database()).getAll('identities');
  return identities.sort((a, b) => a.address.localeCompare(b.address));
}

export async function saveIdentity(identity: Identity): Promise<void> {
  await (await database()).put('identities', identity);
  announceChange();
}

export async function deleteIdentity(id: string): Promise<void> {
  await (await database()).delete('identities', id);
  announceChange();
}
