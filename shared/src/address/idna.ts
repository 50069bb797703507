import { fault, readAddrSpec, splitAddress, type Fault } from './addr-spec';
import { inspectDomain } from './domain';
import { describeLookalike } from './lookalike';
import { isAscii } from './mailbox';
import { tokenize } from './tokens';

export type AddressInspection =
  | {
      readonly kind: 'valid';
      /** The whole address with its domain in ASCII. The local part is never converted. */
      readonly ascii: string;
      readonly unicode: string;
      /** True if even the `ascii` form is not ASCII, because of its local part. */
      readonly needsSmtpUtf8: boolean;
      readonly lookalike?: string;
    }
  | Fault;

// RFC 5321 section 4.5.3.1.
const LONGEST_LOCAL_PART = 64;
const LONGEST_ADDRESS = 254;

function utf8Length(text: string): number {
  return encodeURIComponent(text).replace(/%../g, '%').length;
}

/** Whether SMTP can carry the address, and its two forms by UTS 46, non-transitional. */
export async function inspectAddress(address: string): Promise<AddressInspection> {
  const read = readAddrSpec(tokenize(address));
  if (read.kind === 'invalid') return read;
  if (/\p{Cs}/u.test(address)) return fault('The address contains a broken character.');
  const { local, domain } = splitAddress(read.address);
  if (utf8Length(local) > LONGEST_LOCAL_PART) {
    return fault(`The part before the @ is longer than ${LONGEST_LOCAL_PART} bytes.`);
  }
  const forms = await inspectDomain(domain);
  if (forms.kind === 'invalid') return forms;
  const ascii = `${local}@${forms.ascii}`;
  if (utf8Length(ascii) > LONGEST_ADDRESS) {
    return fault(`The address is longer than ${LONGEST_ADDRESS} bytes.`);
  }
  const lookalike = describeLookalike(forms.unicode);
  return {
    kind: 'valid',
    ascii,
    unicode: `${local}@${forms.unicode}`,
    needsSmtpUtf8: !isAscii(local),
    ...(lookalike && { lookalike }),
  };
}
