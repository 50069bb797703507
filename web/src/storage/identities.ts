import type { Identity } from '@sealwax/shared/identity/identity';
import { teamPart } from '../team/held';
import { withTeamIdentities } from '../team/identities';
import { announceChange } from './changes.svelte';
import { database } from './database';

/** The user's own, then the team's for other addresses. */
export async function listIdentities(): Promise<Identity[]> {
  const [own, team = []] = await Promise.all([
    (await database()).getAll('identities'),
    teamPart('identities'),
  ]);
  own.sort((a, b) => a.address.localeCompare(b.address));
  return withTeamIdentities(own, team);
}

export async function saveIdentity(identity: Identity): Promise<void> {
  await (await database()).put('identities', identity);
  announceChange();
}

export async function deleteIdentity(id: string): Promise<void> {
  await (await database()).delete('identities', id);
  announceChange();
}
