import { splitAddress } from '../address/addr-spec';
import { isAddressHeader, isAscii } from '../address/mailbox';
import type { Header } from '../draft/draft';
import { isPrivateHeader, SINGLE_HEADERS } from '../draft/header-kinds';
import { getHeader, isNamed, unfold } from '../draft/headers';
import type { Environment } from '../environment';
import { MailError } from '../mail-error';
import { formatAddressField } from '../mime/address-field';
import { formatDate } from '../mime/date';
import { formatTextField } from '../mime/encoded-words';
import { formatField } from '../mime/field';
import { formatIdField, isIdHeader, isMessageId, messageIdsIn } from '../mime/id-field';
import { randomToken } from '../mime/multipart';
import type { Settings } from '../settings/schema';
import { asciiAddress, wireEntries } from './addressing';

export const UNDISCLOSED: Header = { name: 'To', value: 'undisclosed-recipients:;' };
/** These describe the body, so they come from the part tree. */
const STRUCTURAL = /^(?:mime-version|content-(?:type|transfer-encoding|length))$/i;
/** These are true only of the message that they were written for, and belong inside encryption. */
const STALE = /^(?:hp-outer|autocrypt-gossip)$/i;
// RFC 5322 section 3.6 allows each of these once, but they can be joined.
const LISTS = ['To', 'Cc', 'Reply-To'];

function joinRepeated(headers: readonly Header[], name: string): readonly Header[] {
  const same = headers.filter((header) => isNamed(header, name));
  const value = same.map((header) => header.value).join(', ');
  return headers.flatMap((header) => {
    if (!isNamed(header, name)) return [header];
    return header === same[0] ? [{ ...header, value }] : [];
  });
}

/** The draft's headers that recipients may see, unfolded. */
export function publicHeaders(all: readonly Header[]): readonly Header[] {
  const headers = all
    .map(({ name, value }) => ({ name, value: unfold(value) }))
    .filter(
      (header) =>
        header.value !== '' &&
        !isPrivateHeader(header) &&
        !STRUCTURAL.test(header.name) &&
        !STALE.test(header.name),
    );
  const repeated = SINGLE_HEADERS.find(
    (name) => headers.filter((header) => isNamed(header, name)).length > 1,
  );
  if (repeated)
    throw new MailError('repeated-header', `A message can have only one ${repeated} header.`);
  return LISTS.reduce<readonly Header[]>(joinRepeated, headers);
}

/** The draft's own id, or a new one that tells nothing but the sender's domain. */
export async function messageIdFor(
  headers: readonly Header[],
  sender: string,
  environment: Environment,
): Promise<string> {
  const written = getHeader(headers, 'Message-ID');
  if (written === undefined) {
    const { domain } = splitAddress(await asciiAddress('From', sender));
    return `<${randomToken(environment)}@${domain}>`;
  }
  const id = messageIdsIn(written).join(' ');
  if (isMessageId(id)) return id;
  throw new MailError(
    'invalid-message-id',
    `The Message-ID “${written}” must look like <unique@example.org>.`,
  );
}

export function withGeneratedHeaders(
  headers: readonly Header[],
  messageId: string,
  now: Date,
): Header[] {
  const has = (name: string): boolean => headers.some((header) => isNamed(header, name));
  const generated = [
    // With Bcc alone, some servers would otherwise write the envelope into a header of their own.
    ...(['To', 'Cc', 'Newsgroups'].some(has) ? [] : [UNDISCLOSED]),
    { name: 'Date', value: formatDate(now) },
    { name: 'Message-ID', value: messageId },
    { name: 'MIME-Version', value: '1.0' },
  ];
  return headers.concat(generated.filter(({ name }) => !has(name)));
}

/** One header as it goes on the wire. */
export async function formatHeader(header: Header, settings: Settings): Promise<string> {
  const { name, value } = header;
  if (isIdHeader(name)) return formatIdField(name, value);
  // Programs read these literally, so they are never encoded.
  if (/^(?:newsgroups|followup-to|control|autocrypt(?:-gossip)?)$/i.test(name) && isAscii(value))
    return formatField(name, value.split(/\s+/));
  if (!isAddressHeader(name)) return formatTextField(name, value);
  const entries = await wireEntries(header, settings);
  const style = isNamed(header, 'From') ? settings.fromStyle : 'angles';
  return entries.length === 0 ? '' : formatAddressField(name, entries, style);
}

export function formatHeaders(headers: readonly Header[], settings: Settings): Promise<string[]> {
  return Promise.all(headers.map((header) => formatHeader(header, settings)));
}
