import {
  matchesAny,
  mayResendFrom,
  resendRefusal,
  senderRefusal,
  type SenderGrant,
} from '@sealwax/shared/protocol/sender-grant';
import { Refusal } from '../submission/answer';
import type { OriginField } from '../submission/message-scanner';
import { canonicalAddress } from './canonical';
import { readMailboxList } from './mailbox-list';

function addressesIn({ name, value }: OriginField): string[] {
  const addresses = readMailboxList(Buffer.from(value, 'latin1').toString())?.map(canonicalAddress);
  if (addresses?.every((address) => address !== null)) return addresses;
  throw new Refusal(
    403,
    `The ${name} header is not a plain list of addresses, so the relay cannot tell whether you may use it.`,
  );
}

/** The sender's own Resent-* block, which stands first in a resend (RFC 5322 section 3.6.6). */
function resentBlock(fields: readonly OriginField[]): OriginField[] {
  const block = new Map<string, OriginField>();
  for (const field of fields) {
    const name = field.name.toLowerCase();
    // An earlier resend's block may follow at once. Each of the two has its own date.
    const isEarlier = block.has(name) || (name === 'resent-sender' && block.has('resent-date'));
    if (field.position !== block.size || !name.startsWith('resent-') || isEarlier) break;
    block.set(name, field);
  }
  return block.has('resent-from') && block.has('resent-date') ? [...block.values()] : [];
}

/** Throws a `Refusal` unless the user may use each address that the message claims to be from. */
export function checkSenders(
  grant: SenderGrant,
  envelopeFrom: string,
  fields: readonly OriginField[],
): void {
  if (grant.from.includes('*')) return;
  const block = new Set(resentBlock(fields));
  for (const field of fields.filter(({ name }) => /^(?:resent-)?(?:from|sender)$/i.test(name))) {
    const isOriginal = block.size > 0 && !block.has(field);
    if (isOriginal && grant.resend === 'any') continue;
    for (const address of addressesIn(field)) {
      if (isOriginal ? mayResendFrom(grant, address) : matchesAny(grant.from, address)) continue;
      throw new Refusal(403, isOriginal ? resendRefusal(address) : senderRefusal(grant, address));
    }
  }
  const sender = canonicalAddress(envelopeFrom);
  if (!sender || !matchesAny([...grant.from, ...grant.envelopeFrom], sender)) {
    throw new Refusal(403, `You may not use ${envelopeFrom} as the envelope sender.`);
  }
}
