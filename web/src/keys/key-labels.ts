import { searchWords } from '@sealwax/shared/contacts/search-words';
import {
  expiryFor,
  formatDay,
  isExpired,
  isMadeFor,
  isOwn,
  type KeyRecord,
  type KeySource,
} from '@sealwax/shared/security/key-record';

export interface KeyLabel {
  readonly text: string;
  readonly tone?: 'good' | 'warning' | 'bad';
}

export const SOURCES: Record<KeySource, string> = {
  made: 'Made here',
  imported: 'Imported by you',
  message: 'A message that you opened',
  autocrypt: 'A message’s Autocrypt header',
  gossip: 'Passed on in someone else’s message',
  wkd: 'The address’s own domain (WKD)',
  keyserver: 'A keyserver',
  dns: 'The address’s own domain (DNS)',
  team: 'Your team',
};

export function isRoot(record: KeyRecord): boolean {
  const isChosen = record.source === 'imported' || record.source === 'team';
  return record.kind === 'x509' && record.authority && isChosen && !isOwn(record);
}

export function standardOf({ kind }: KeyRecord): string {
  return kind === 'x509' ? 'S/MIME' : 'OpenPGP';
}

export function validityOf(record: KeyRecord, now: Date): KeyLabel {
  if (record.revoked) return { text: 'Revoked', tone: 'bad' };
  const expires = Math.min(record.expires ?? Infinity, expiryFor(record, 'encrypt') ?? Infinity);
  if (expires === Infinity) return { text: 'Never expires' };
  const day = formatDay(expires);
  if (expires > now.getTime()) return { text: `Expires ${day}` };
  if (!isExpired(record, now)) return { text: `Encryption expired ${day}`, tone: 'bad' };
  if (!isExpired(record, now, 'encrypt')) return { text: `Signing expired ${day}`, tone: 'bad' };
  return { text: `Expired ${day}`, tone: 'bad' };
}

export function trustOf({ trust }: KeyRecord): KeyLabel {
  if (trust === 'verified') return { text: 'Verified', tone: 'good' };
  if (trust === 'pending') return { text: 'New key, not in use yet', tone: 'warning' };
  return { text: trust === 'replaced' ? 'Replaced' : 'Not verified' };
}

/** Undefined for a key that does both. */
export function limitOf(record: KeyRecord): string | undefined {
  if (isMadeFor(record, 'sign') === isMadeFor(record, 'encrypt')) return undefined;
  return isMadeFor(record, 'sign') ? 'Signs only' : 'Encrypts only';
}

/** People paste fingerprints with spaces or colons, in either case, and with a label or 0x before. */
export function compareFingerprint(
  fingerprint: string,
  typed: string,
): 'same' | 'start' | 'differs' {
  const digits = typed
    .replace(/^(?:.*=|\s*openpgp4fpr:)?\s*(?:0x)?/i, '')
    .replace(/[\s:\p{Cf}-]/gu, '')
    .toUpperCase();
  if (digits === fingerprint) return 'same';
  return fingerprint.startsWith(digits) ? 'start' : 'differs';
}

export function matchesSearch(record: KeyRecord, search: string): boolean {
  const text = searchWords(
    [...record.userIds, ...record.addresses, `0x${record.fingerprint}`].join(' '),
  );
  return searchWords(search)
    .split(' ')
    .every((word) => text.includes(word.replace(/^0x/, '')));
}
