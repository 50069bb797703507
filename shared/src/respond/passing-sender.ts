import { formatMailbox } from '../address/format';
import { mailboxesIn } from '../address/parse-list';
import { getHeaders } from '../draft/headers';
import { identityFor, isOwnAddress } from '../identity/own-address';
import type { Original } from '../read/original';
import type { ResponseContext } from './response';

/** Who passes the message on, as a header's value. Empty on first use. */
export function passingSender(
  original: Original,
  { identities, settings }: ResponseContext,
): string {
  const mailbox = identityFor(original, identities, settings.ownAddressPattern);
  return mailbox ? formatMailbox(mailbox) : '';
}

export function isOwnMessage(
  { headers }: Original,
  { identities, settings }: ResponseContext,
): boolean {
  return getHeaders(headers, 'From')
    .flatMap(mailboxesIn)
    .some(({ address }) => isOwnAddress(address, identities, settings.ownAddressPattern));
}
