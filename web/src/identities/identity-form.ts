import { mailboxesIn, parseAddressList } from '@sealwax/shared/address/parse-list';
import { isAddressHeader } from '@sealwax/shared/address/mailbox';
import { readHeaderLine } from '@sealwax/shared/commands/headers/add-header';
import type { Header } from '@sealwax/shared/draft/draft';
import { SINGLE_HEADERS } from '@sealwax/shared/draft/header-kinds';
import { isNamed } from '@sealwax/shared/draft/headers';
import { tidySignature } from '@sealwax/shared/edit/signature';
import { addressKey } from '@sealwax/shared/identity/address-key';
import type { Identity } from '@sealwax/shared/identity/identity';
import { MailError } from '@sealwax/shared/mail-error';

type TextField =
  'name' | 'address' | 'otherAddresses' | 'organization' | 'signature' | 'replyTo' | 'headers';

/** An identity as it is typed. */
export type IdentityForm = Record<TextField, string> &
  Record<'bccSelf' | 'sign' | 'encrypt', boolean> & {
    -readonly [Name in 'key' | 'method' | 'format' | 'server']: Identity[Name];
  };

export type Faults = Partial<Record<TextField, string>>;

const PER_MESSAGE = [
  ...SINGLE_HEADERS.filter((name) => name !== 'Sender'),
  'Newsgroups',
  'Control',
  'Supersedes',
];
const WITH_OWN_FIELD = ['Organization', 'Reply-To'];

export function formOf(identity: Identity): IdentityForm {
  const { name, address, organization = '', signature = '', replyTo = '', headers = [] } = identity;
  const { bccSelf = false, sign = false, encrypt = false, key, method, format, server } = identity;
  return {
    ...{ name, address, organization, signature, replyTo },
    ...{ bccSelf, sign, encrypt, key, method, format, server },
    otherAddresses: identity.otherAddresses.join(', '),
    headers: headers.map((header) => `${header.name}: ${header.value}`).join('\n'),
  };
}

function listFault(text: string): string | undefined {
  const invalid = parseAddressList(text).find((entry) => entry.kind === 'invalid');
  return invalid && `“${invalid.text}”: ${invalid.reason}`;
}

function addressFault(text: string, others: readonly Identity[]): string | undefined {
  const [first, second] = mailboxesIn(text);
  if (!first && /\S\s+\S/.test(text) && !text.includes('<'))
    return 'Enter only the address, such as name@example.org. Your name goes under Name.';
  if (!first || second) return listFault(text) ?? 'Enter one address.';
  const isTaken = others.some(({ address }) => addressKey(address) === addressKey(first.address));
  return isTaken ? 'Another identity has this address already.' : listFault(text);
}

function readDefaultHeader(line: string): Header {
  const refuse = (reason: string): never => {
    throw new MailError('default-header', reason);
  };
  if (!/:\s*\S/.test(line)) refuse(`Write “${line.trim()}” as Name: value.`);
  const header = readHeaderLine(line);
  const isAmong = (names: string[]): boolean => names.some((name) => isNamed(header, name));
  if (isAmong(PER_MESSAGE)) refuse(`${header.name} belongs to one message, not to an identity.`);
  if (isAmong(WITH_OWN_FIELD)) refuse(`${header.name} has a field of its own above.`);
  const fault = isAddressHeader(header.name) && listFault(header.value);
  return fault ? refuse(fault) : header;
}

function readHeaders(text: string): { headers: Header[]; fault?: string } {
  // RFC 5322 section 2.2.3: a line that starts with space continues the one before.
  const lines = text.split(/\n(?![ \t]+\S)/).filter((line) => line.trim() !== '');
  try {
    return { headers: lines.map(readDefaultHeader) };
  } catch (error) {
    if (error instanceof MailError) return { headers: [], fault: error.message };
    throw error;
  }
}

/** The identity is absent while there is a fault. */
export function readForm(
  form: IdentityForm,
  edited: Identity,
  others: readonly Identity[],
): { identity?: Identity; faults: Faults } {
  const { headers, fault } = readHeaders(form.headers);
  const faults = {
    address: addressFault(form.address, others),
    otherAddresses: listFault(form.otherAddresses),
    replyTo: listFault(form.replyTo),
    headers: fault,
  };
  const [mailbox] = mailboxesIn(form.address);
  if (!mailbox || Object.values(faults).some(Boolean)) return { faults };
  const further = new Set(mailboxesIn(form.otherAddresses).map(({ address }) => address));
  further.delete(mailbox.address);
  const identity = {
    ...edited,
    ...form,
    name: form.name.trim() || mailbox.name,
    address: mailbox.address,
    otherAddresses: [...further],
    organization: form.organization.trim(),
    signature: tidySignature(form.signature),
    replyTo: form.replyTo.trim(),
    headers,
  };
  return { identity, faults };
}
