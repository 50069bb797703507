import { isAscii } from '../address/mailbox';
import type { Header } from '../draft/draft';
import { setHeader } from '../draft/headers';
import { base64Text } from '../mime/base64';
import { isOwn, type KeyRecord } from '../security/key-record';
import { recipientKey } from '../security/recipient-key';
import type { BuildContext } from './context';

/** With this, the folded header stays under the 10 KiB that Autocrypt Level 1 allows. */
const LARGEST_KEY_BYTES = 7000;
/** More keys than this could pass the size of header that readers accept. */
const MOST_GOSSIP = 20;

async function headerValue(
  record: KeyRecord | undefined,
  address: string,
  now: Date,
): Promise<string | undefined> {
  // The header has no way to quote or encode an address.
  if (!record || !isAscii(address) || /[\s;"]/.test(address)) return undefined;
  const { minimalKey } = await import('../security/openpgp/minimal-key');
  const key = await minimalKey(record, address, now);
  if (!key || key.length > LARGEST_KEY_BYTES) return undefined;
  return `addr=${address}; keydata= ${base64Text(key).replace(/.{72}(?=.)/g, '$& ')}`;
}

/** Adds the sender's key, if they have one that can be encrypted to. */
export async function withAutocrypt(
  headers: readonly Header[],
  sender: string,
  context: BuildContext,
): Promise<readonly Header[]> {
  if (!context.settings.autocrypt) return headers;
  const own = context.keys.filter(isOwn);
  const { record } = await recipientKey(own, sender, 'pgpmime', context.now());
  const value = await headerValue(record, sender, context.now());
  return value === undefined ? headers : setHeader(headers, 'Autocrypt', value);
}

/** The keys of To and Cc, so that each of them can answer all the others encrypted. */
export async function gossipHeaders(
  visible: readonly string[],
  context: BuildContext,
): Promise<Header[]> {
  if (!context.settings.autocrypt || visible.length < 2 || visible.length > MOST_GOSSIP) return [];
  const headers: Header[] = [];
  for (const address of visible) {
    const { record } = await recipientKey(context.keys, address, 'pgpmime', context.now());
    const value = await headerValue(record, address, context.now());
    if (value !== undefined) headers.push({ name: 'Autocrypt-Gossip', value });
  }
  return headers;
}
