import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import { identityWith } from '@sealwax/shared/identity/own-address';
import type { TeamFolder } from '@sealwax/shared/protocol/team';
import { fetchTeamFolder } from '../relay/client';
import { database } from '../storage/database';
import { listIdentities } from '../storage/identities';
import { newId } from '../storage/new-id';
import { loadPreference } from '../storage/preferences';
import { mailWorker } from '../worker/client';
import { teamPart, teamRow, type TeamMaterial } from './held';
import type { SignedIn } from './placeholders';
import type { Reading } from './read-folder';

/** Left in place, it would come back as an identity of the user's own. */
async function isDefaultWithdrawn(next: TeamMaterial['identities']): Promise<boolean> {
  const [sender] = mailboxesIn((await loadPreference('from')) ?? '');
  const identity = sender && identityWith(sender.address, await listIdentities());
  const earlier = (await teamPart('identities')) ?? [];
  const isIt = ({ id }: { id: string }): boolean => id === identity?.id;
  return earlier.some(isIt) && !next.some(isIt);
}

async function store(material: Reading['material']): Promise<void> {
  const earlier = (await teamPart('identities')) ?? [];
  const identities = material.identities.map((identity) => ({
    ...identity,
    cancelSecret: earlier.find(({ id }) => id === identity.id)?.cancelSecret ?? newId() + newId(),
  }));
  const isWithdrawn = await isDefaultWithdrawn(identities);
  const { store: rows, done } = (await database()).transaction('preferences', 'readwrite');
  await Promise.all([
    done,
    isWithdrawn && rows.delete('from'),
    ...Object.entries({ ...material, identities }).map(([part, value]) =>
      rows.put(value, teamRow(part as keyof TeamMaterial)),
    ),
  ]);
}

/** Most relays have no team, and their users need neither the reader nor a stored copy. */
async function isEmpty(answer: Blob): Promise<boolean> {
  if (answer.size > 100) return false;
  const { files, faults } = JSON.parse(await answer.text()) as TeamFolder;
  return files.length + faults.length === 0;
}

/** Brings the stored copy up to date. True if it changed. */
export async function syncTeam(user: SignedIn): Promise<boolean> {
  // This module's address changes with the readers' code, and a new version may read more.
  const reader = JSON.stringify([import.meta.url, user]);
  const origin = await teamPart('origin');
  const answer = await fetchTeamFolder(origin?.reader === reader ? origin.etag : '');
  if (!answer || (!origin && (await isEmpty(answer.content)))) return false;
  const { material, isComplete } = await mailWorker().readTeamFolder(answer.content, user);
  await store({ ...material, origin: { etag: isComplete ? answer.etag : '', reader } });
  return true;
}
