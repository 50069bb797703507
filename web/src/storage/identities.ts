import { addressKey } from '@sealwax/shared/identity/address-key';
import type { Identity } from '@sealwax/shared/identity/identity';
import { teamPart } from '../team/held';
import { announceChange } from './changes.svelte';
import { database } from './database';

/** The user's own, then the team's for other addresses. */
export async function listIdentities(): Promise<Identity[]> {
  const [own, team = []] = await Promise.all([
    (await database()).getAll('identities'),
    teamPart('identities'),
  ]);
  const taken = new Set(own.map(({ address }) => addressKey(address)));
  return [
    ...own.sort((a, b) => a.address.localeCompare(b.address)),
    ...team.filter(({ address }) => !taken.has(addressKey(address))),
  ];
}

export async function saveIdentity(identity: Identity): Promise<void> {
  await (await database()).put('identities', identity);
  announceChange();
}

export async function deleteIdentity(id: string): Promise<void> {
  await (await database()).delete('identities', id);
  announceChange();
}
