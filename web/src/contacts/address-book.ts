import { formatMailbox } from '@sealwax/shared/address/format';
import { expandAlias } from '@sealwax/shared/contacts/aliases';
import { complete, completionIndex, type Suggestion } from '@sealwax/shared/contacts/completion';
import { MailError } from '@sealwax/shared/mail-error';
import { storageRevision } from '../storage/changes.svelte';
import { listWithTeamContacts } from './store';

export interface AddressBook {
  suggest(typed: string): readonly Suggestion[];
  /** The address list that an alias or a group stands for. It throws on a loop. */
  expand(name: string): string | undefined;
}

let latest: { readonly revision: number; readonly book: Promise<AddressBook> } | undefined;

async function read(): Promise<AddressBook> {
  const contacts = await listWithTeamContacts().catch(() => []);
  const index = completionIndex(contacts);
  return {
    suggest: (typed) => complete(index, typed, Date.now()),
    expand: (name) =>
      expandAlias(contacts, name)
        ?.map((mailbox) => formatMailbox(mailbox))
        .join(', '),
  };
}

/** What to say of an alias that stands unexpanded in a field. Undefined if the name is none. */
export async function aliasFault(name: string): Promise<string | undefined> {
  try {
    const members = (await addressBook()).expand(name);
    return members
      ? `“${name}” is an alias. Select it and press Enter to see whom it stands for.`
      : undefined;
  } catch (error) {
    if (error instanceof MailError) return `${error.message} Change it in Contacts.`;
    throw error;
  }
}

export function addressBook(): Promise<AddressBook> {
  const revision = storageRevision();
  if (latest?.revision !== revision) latest = { revision, book: read() };
  return latest.book;
}
