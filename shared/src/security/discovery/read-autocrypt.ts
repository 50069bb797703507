import { mailboxesIn } from '../../address/parse-list';
import type { Header } from '../../draft/draft';
import { getHeaders } from '../../draft/headers';
import { addressKey } from '../../identity/address-key';
import { decodeBase64 } from '../../read/transfer-decoding';

export interface AnnouncedKey {
  readonly address: string;
  readonly bytes: Uint8Array;
}

/** Autocrypt Level 1, "The Autocrypt Header". */
const LONGEST_HEADER = 10 * 1024;
const KNOWN_ATTRIBUTES = ['addr', 'prefer-encrypt', 'keydata'];

function readValue(value: string): AnnouncedKey[] {
  if (value.length > LONGEST_HEADER) return [];
  const attributes = new Map<string, string>();
  for (const attribute of value.split(';').filter((text) => text.trim() !== '')) {
    const equals = attribute.indexOf('=');
    const name = attribute.slice(0, Math.max(equals, 0)).trim().toLowerCase();
    if (name.startsWith('_')) continue;
    if (!KNOWN_ATTRIBUTES.includes(name) || attributes.has(name)) return [];
    attributes.set(name, attribute.slice(equals + 1).trim());
  }
  const address = attributes.get('addr');
  const keydata = attributes.get('keydata')?.replace(/\s/g, '') ?? '';
  if (!address || !/^[A-Za-z\d+/]+={0,2}$/.test(keydata)) return [];
  return [{ address, bytes: decodeBase64(new TextEncoder().encode(keydata)) }];
}

function addressesIn(headers: readonly Header[], names: readonly string[]): string[] {
  return names
    .flatMap((name) => getHeaders(headers, name))
    .flatMap(mailboxesIn)
    .map(({ address }) => addressKey(address));
}

/** The key of the one valid Autocrypt header, if the message has one author. */
export function autocryptKey(headers: readonly Header[]): AnnouncedKey | undefined {
  const authors = addressesIn(headers, ['From']);
  const valid = getHeaders(headers, 'Autocrypt')
    .flatMap(readValue)
    .filter(({ address }) => addressKey(address) === authors[0]);
  return authors.length === 1 && valid.length === 1 ? valid[0] : undefined;
}

/** `inner` are the headers inside the encryption; `headers` name the recipients. */
export function gossipKeys(inner: readonly Header[], headers: readonly Header[]): AnnouncedKey[] {
  const recipients = new Set(addressesIn(headers, ['To', 'Cc']));
  return getHeaders(inner, 'Autocrypt-Gossip')
    .flatMap(readValue)
    .filter(({ address }) => recipients.delete(addressKey(address)));
}
