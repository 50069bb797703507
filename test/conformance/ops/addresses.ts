import { mailboxesOf, parseAddressList } from '@sealwax/shared/address/parse-list';
import { readText, type Op } from '../op';

export const addresses: Op = (input) => {
  const entries = parseAddressList(readText(input, 'text'));
  return {
    mailboxes: entries.flatMap(mailboxesOf),
    invalid: entries.flatMap((entry) => (entry.kind === 'invalid' ? [entry.text] : [])),
  };
};
