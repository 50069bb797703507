import type { Contact } from '@sealwax/shared/contacts/contact';
import { announceChange } from '../storage/changes.svelte';
import { database } from '../storage/database';
import { teamPart } from '../team/held';

export async function listContacts(): Promise<Contact[]> {
  return (await database()).getAll('contacts');
}

export async function listWithTeamContacts(): Promise<Contact[]> {
  return [...(await listContacts()), ...((await teamPart('contacts')) ?? [])];
}

/** Stores what `change` makes of the contacts, writing only those that differ. */
export async function updateContacts(
  change: (known: readonly Contact[]) => readonly Contact[],
): Promise<void> {
  const { store, done } = (await database()).transaction('contacts', 'readwrite');
  const known = await store.getAll();
  const next = change(known);
  const [unchanged, kept] = [new Set(known), new Set(next.map(({ id }) => id))];
  await Promise.all([
    done,
    ...known.filter(({ id }) => !kept.has(id)).map(({ id }) => store.delete(id)),
    ...next.filter((contact) => !unchanged.has(contact)).map((contact) => store.put(contact)),
  ]);
  announceChange();
}
