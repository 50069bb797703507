import { expandAlias } from '@sealwax/shared/contacts/aliases';
import { readMailrc } from '@sealwax/shared/contacts/formats/mailrc';
import { readText, type Op } from '../op';

export const mailrc: Op = (input) => {
  const { contacts } = readMailrc(readText(input, 'mailrc'));
  const mailboxes = expandAlias(contacts, readText(input, 'alias'));
  return { addresses: mailboxes?.map(({ address }) => address.toLowerCase()) ?? null };
};
