import { PublicKey, type Key } from 'openpgp';
import { MailError } from '../../mail-error';
import type { KeyRecord, KeyUse } from '../key-record';
import {
  expiryOf,
  keyName,
  protectSecrets,
  reasonOf,
  secretPacketOf,
  secretPackets,
  type Component,
} from './secret-key';

/** To the library, no date means that times are not checked. Its types allow that only in part. */
export const ANY_TIME = null as unknown as Date;

async function validUserIds(key: Key): Promise<{ userID: string; email: string }[]> {
  const { user: primary } = await key.getPrimaryUser(ANY_TIME);
  const valid = [];
  for (const user of new Set([primary, ...key.users])) {
    if (user.userID && (await user.verify(ANY_TIME).catch(() => false))) valid.push(user.userID);
  }
  return valid.map(({ userID, email }) => ({
    userID,
    // The library finds no address in a user id that has text after it.
    email: email || (/<([^\s<>@]+@[^\s<>@]+)>/.exec(userID)?.[1] ?? ''),
  }));
}

/** Until when some part of the key serves the use. Undefined if no part ever did. */
async function lastDay(key: Key, parts: Component[], use: KeyUse): Promise<number | undefined> {
  let last: number | undefined;
  for (const part of parts) {
    const found = key[use === 'sign' ? 'getSigningKey' : 'getEncryptionKey'](part.getKeyID(), null);
    if (!(await found.catch(() => false))) continue;
    last = Math.max(last ?? 0, Math.min(await expiryOf(key), await expiryOf(part)));
  }
  return last;
}

async function lastChange(key: Key): Promise<number> {
  const signatures = [(await key.getPrimaryUser(ANY_TIME)).selfCertification];
  for (const subkey of key.subkeys) {
    const binding = await subkey.verify(ANY_TIME).catch(() => undefined);
    if (binding) signatures.push(binding);
  }
  return signatures.reduce((last, { created }) => Math.max(last, Number(created)), 0);
}

async function whyUseless(key: Key): Promise<MailError> {
  const reason = await key.getSigningKey(undefined, null).then(() => undefined, reasonOf);
  return reason === undefined
    ? new MailError(
        'stub-key',
        `The secret of ${keyName(key)} is on a smartcard or kept offline, where a browser cannot use it.`,
      )
    : new MailError(
        'unusable-key',
        `The key ${keyName(key)} can neither sign nor encrypt: ${reason.split(': ').at(-1)}.`,
      );
}

/** The record without its secret, also of an expired or revoked key. It throws for a useless one. */
async function describeKey(key: Key): Promise<KeyRecord> {
  // What a revoked key was made for can only be asked of a copy without the revocation.
  const unrevoked = new PublicKey(key.toPublic().toPacketList());
  unrevoked.revocationSignatures = [];
  const userIds = await validUserIds(unrevoked);
  const addresses = [...new Set(userIds.map(({ email }) => email).filter(Boolean))];
  if (addresses.length === 0) {
    throw new MailError('unusable-key', `The key ${keyName(key)} names no mail address.`);
  }
  const parts = key.getKeys().filter((part) => !key.isPrivate() || secretPacketOf(part));
  const until = {
    sign: await lastDay(unrevoked, parts, 'sign'),
    encrypt: await lastDay(unrevoked, parts, 'encrypt'),
  };
  const expires = until.sign ?? until.encrypt;
  if (expires === undefined) throw await whyUseless(unrevoked);
  const stored = (time: number): number | null => (Number.isFinite(time) ? time : null);
  return {
    kind: 'openpgp',
    format: 1,
    fingerprint: key.getFingerprint().toUpperCase(),
    userIds: userIds.map(({ userID }) => userID),
    addresses,
    created: key.getCreationTime().getTime(),
    updated: await lastChange(unrevoked),
    expires: stored(expires),
    encryptsUntil: stored(until.encrypt ?? expires),
    revoked: await key.isRevoked(undefined, undefined, ANY_TIME),
    usage: (['sign', 'encrypt'] as const).filter((use) => until[use] !== undefined),
    publicArmor: key.toPublic().armor(),
  };
}

/** The one way to a record with a secret: each part still in the clear is protected first. */
export async function protectedRecord(key: Key, passphrase: string): Promise<KeyRecord> {
  const record = await describeKey(key);
  if (!key.isPrivate() || secretPackets(key).length === 0) return record;
  await protectSecrets(key, passphrase);
  return { ...record, secretArmor: key.armor() };
}
