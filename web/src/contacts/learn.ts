import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import { learnContacts } from '@sealwax/shared/contacts/contact';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeaders } from '@sealwax/shared/draft/headers';
import { recipientHeaders } from '@sealwax/shared/draft/kind';
import { addressKey } from '@sealwax/shared/identity/address-key';
import { asksEncryption } from '@sealwax/shared/security/requests';
import { settings } from '../settings/settings.svelte';
import { updateContacts } from './store';

/** Contacts are stored in the clear, so the hidden recipients of encrypted mail are not learned. */
export async function learnRecipients(draft: Draft, reached: readonly string[]): Promise<void> {
  if (!settings().learnContacts) return;
  const [to, cc, bcc] = recipientHeaders(draft);
  const keys = new Set(reached.map(addressKey));
  const mailboxes = (asksEncryption(draft.body) ? [to, cc] : [to, cc, bcc])
    .flatMap((name) => getHeaders(draft.headers, name))
    .flatMap((value) => mailboxesIn(value))
    .filter(({ address }) => keys.has(addressKey(address)));
  await updateContacts((known) => learnContacts(known, mailboxes, Date.now()));
}
