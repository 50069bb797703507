import { inspectAddress } from '@sealwax/shared/address/idna';
import type { Mailbox } from '@sealwax/shared/address/mailbox';
import { mailboxesOf } from '@sealwax/shared/address/parse-list';
import { readPastedAddresses } from '@sealwax/shared/read/pasted-addresses';
import { readText, type Op } from '../op';

export const addresses: Op = async (input) => {
  const mailboxes: Mailbox[] = [];
  const invalid: string[] = [];
  for (const entry of readPastedAddresses(readText(input, 'text'))) {
    if (entry.kind === 'invalid') invalid.push(entry.text);
    for (const mailbox of mailboxesOf(entry)) {
      if ((await inspectAddress(mailbox.address)).kind === 'valid') mailboxes.push(mailbox);
      else invalid.push(mailbox.address);
    }
  }
  return { mailboxes, invalid };
};
