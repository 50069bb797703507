import type { Mailbox } from '../../../address/mailbox';
import { formatAddressField, type AddressEntry } from '../../../mime/address-field';
import { formatTextField } from '../../../mime/encoded-words';
import { formatField } from '../../../mime/field';
import { formatIdField } from '../../../mime/id-field';
import {
  codePageOf,
  ID,
  integerOf,
  textOf,
  timeOf,
  type OutlookMessage,
  type Properties,
} from './properties';

const RECIPIENT_HEADERS = ['To', 'Cc', 'Bcc'];

/** Exchange knows colleagues by a directory path. Without an address the name stays, as a group. */
function entryFor({ name, address }: Mailbox): AddressEntry[] {
  const range = { from: 0, to: 0 };
  if (address !== '') return [{ ...range, kind: 'mailbox', mailbox: { name, address } }];
  return name === '' ? [] : [{ ...range, kind: 'group', name, members: [] }];
}

function fieldsFromProperties(message: OutlookMessage): string[] {
  const { properties, recipients } = message;
  const codePage = codePageOf(message);
  const text = (id: number): string => textOf(properties, codePage, id);
  const mailbox = (source: Properties, nameId: number, ...addressIds: number[]): Mailbox => {
    const name = textOf(source, codePage, nameId).trim();
    const addresses = addressIds.map((id) => textOf(source, codePage, id).trim());
    const address = addresses.find((value) => /^[^\s/<>][^\s<>@]*@[^\s<>@]+$/.test(value)) ?? '';
    return { name: name.replaceAll("'", '') === address ? '' : name, address };
  };
  const addressField = (name: string, mailboxes: Mailbox[]): string => {
    const entries = mailboxes.flatMap(entryFor);
    return entries.length === 0 ? '' : formatAddressField(name, entries);
  };
  const author = mailbox(properties, ID.authorName, ID.authorSmtpAddress, ID.authorAddress);
  const sender = mailbox(properties, ID.senderName, ID.senderSmtpAddress, ID.senderAddress);
  const date = timeOf(properties, ID.submitTime) ?? timeOf(properties, ID.deliveryTime);
  return [
    addressField('From', [author.address || !(sender.address || sender.name) ? author : sender]),
    ...RECIPIENT_HEADERS.map((name, index) =>
      addressField(
        name,
        recipients
          .filter((recipient) => ((integerOf(recipient, ID.recipientType) ?? 1) & 3) === index + 1)
          .map((recipient) => mailbox(recipient, ID.displayName, ID.smtpAddress, ID.address)),
      ),
    ),
    formatTextField('Subject', text(ID.subject)),
    date ? formatField('Date', [date.toUTCString().replace('GMT', '+0000')]) : '',
    formatIdField('Message-ID', text(ID.messageId)),
    formatIdField('In-Reply-To', text(ID.inReplyTo)),
    formatIdField('References', text(ID.references)),
  ].filter((field) => field !== '');
}

function nameOf(field: string): string {
  return field.slice(0, field.indexOf(':')).toLowerCase();
}

/** The headers that the message arrived with, less those of its old MIME form, and any they lack. */
export function headerFieldsOf(message: OutlookMessage): string[] {
  const stored = textOf(message.properties, codePageOf(message), ID.transportHeaders);
  const [block = ''] = stored.trim().replace(/\r\n?/g, '\n').split('\n\n', 1);
  const received = block
    .split(/\n(?![ \t])/)
    .filter((field) => /^[!-9;-~]+:/.test(field) && !/^(?:content-|mime-version:)/i.test(field))
    .map((field) => `${field.replaceAll('\n', '\r\n')}\r\n`);
  const names = new Set(received.map(nameOf));
  return received.concat(
    fieldsFromProperties(message).filter((field) => !names.has(nameOf(field))),
    formatField('MIME-Version', ['1.0']),
  );
}
