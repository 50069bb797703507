import type { Mailbox } from '@sealwax/shared/address/mailbox';
import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader } from '@sealwax/shared/draft/headers';
import { senderHeader } from '@sealwax/shared/draft/kind';
import type { Identity } from '@sealwax/shared/identity/identity';
import { identityWith } from '@sealwax/shared/identity/own-address';
import { listIdentities, saveIdentity } from '../storage/identities';
import { newId } from '../storage/new-id';
import { defaultFrom } from './default-from';

export function newIdentity(mailbox: Mailbox): Identity {
  const cancelSecret = `${newId()}${newId()}`;
  return { ...mailbox, id: newId(), otherAddresses: [], cancelSecret, remembered: true };
}

/** The default comes first, even if it has only been typed into From and not yet used. */
export async function knownIdentities(): Promise<Identity[]> {
  const stored = await listIdentities().catch(() => []);
  const [sender] = mailboxesIn(await defaultFrom());
  if (!sender) return stored;
  const first = identityWith(sender.address, stored) ?? newIdentity(sender);
  return [first, ...stored.filter((identity) => identity !== first)];
}

/** Makes the draft's sender an identity, unless one has that address already. */
export async function rememberSender({ headers }: Draft): Promise<void> {
  const [sender] = mailboxesIn(getHeader(headers, senderHeader({ headers })) ?? '');
  if (!sender || identityWith(sender.address, await listIdentities())) return;
  await saveIdentity(newIdentity(sender));
}
