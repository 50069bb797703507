import { inspectAddress } from '../address/idna';
import type { Mailbox } from '../address/mailbox';
import { mailboxesOf, parseAddressList } from '../address/parse-list';
import type { Header } from '../draft/draft';
import { getHeaders } from '../draft/headers';
import { MailError } from '../mail-error';
import type { AddressEntry } from '../mime/address-field';
import { LIMITS } from '../protocol/limits';
import type { Settings } from '../settings/schema';

function addressError(header: string, text: string, reason: string): MailError {
  return new MailError('invalid-address', `“${text}” in ${header} cannot be used. ${reason}`);
}

export async function asciiAddress(header: string, address: string): Promise<string> {
  const inspection = await inspectAddress(address);
  if (inspection.kind === 'invalid') throw addressError(header, address, inspection.reason);
  return inspection.ascii;
}

/** A header's entries, with each address in the form that goes on the wire. */
export async function wireEntries(
  { name, value }: Header,
  settings: Settings,
): Promise<AddressEntry[]> {
  const convert = async (mailbox: Mailbox): Promise<Mailbox> => {
    const address = await asciiAddress(name, mailbox.address);
    return settings.idna === 'automatic' ? { ...mailbox, address } : mailbox;
  };
  return Promise.all(
    parseAddressList(value).map(async (entry) => {
      if (entry.kind === 'invalid') throw addressError(name, entry.text, entry.reason);
      return entry.kind === 'group'
        ? { ...entry, members: await Promise.all(entry.members.map(convert)) }
        : { ...entry, mailbox: await convert(entry.mailbox) };
    }),
  );
}

async function addressesOf(
  headers: readonly Header[],
  name: string,
  settings: Settings,
): Promise<string[]> {
  const lists = await Promise.all(
    getHeaders(headers, name).map((value) => wireEntries({ name, value }, settings)),
  );
  return lists
    .flat()
    .flatMap(mailboxesOf)
    .map(({ address }) => address);
}

export async function senderOf(headers: readonly Header[], settings: Settings): Promise<string> {
  const [author, coauthor] = await addressesOf(headers, 'From', settings);
  if (!author) throw new MailError('no-sender', 'The message needs your address in From.');
  if (!coauthor) return author;
  const [sender] = await addressesOf(headers, 'Sender', settings);
  if (sender) return sender;
  // RFC 5322 section 3.6.2.
  throw new MailError(
    'no-sender',
    'From names several people, so a Sender header must say which of them sends.',
  );
}

/** Each mailbox of To, Cc and Bcc once, however it is spelt. It may be empty, for a preview. */
export async function recipientsOf(
  headers: readonly Header[],
  settings: Settings,
  names: readonly string[] = ['To', 'Cc', 'Bcc'],
): Promise<string[]> {
  const recipients = new Map<string, string>();
  for (const name of names) {
    for (const address of await addressesOf(headers, name, settings)) {
      const key = (await asciiAddress(name, address)).normalize().toLowerCase();
      if (!recipients.has(key)) recipients.set(key, address);
    }
  }
  if (recipients.size <= LIMITS.recipients) return [...recipients.values()];
  throw new MailError(
    'too-many-recipients',
    `The message has ${recipients.size} recipients, and the limit is ${LIMITS.recipients}.`,
  );
}
