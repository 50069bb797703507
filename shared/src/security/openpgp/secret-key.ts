import { config, SecretKeyPacket, SecretSubkeyPacket, type Key, type PrivateKey } from 'openpgp';
import { MailError } from '../../mail-error';
import { formatDay, type KeyRecord } from '../key-record';

export type SecretPacket = SecretKeyPacket | SecretSubkeyPacket;
type Component = ReturnType<Key['getKeys']>[number];

/** The most hashing that the format allows (RFC 9580 section 3.7.1.3). GnuPG 2.2 has no Argon2. */
const PROTECTION = { s2kIterationCountByte: 255 };

export function keyName(key: Key): string {
  return `“${key.getUserIDs()[0] ?? key.getFingerprint().toUpperCase()}”`;
}

export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');
}

/** Undefined for a stub, whose secret is on a smartcard or kept offline. */
export function secretPacketOf({ keyPacket }: Component): SecretPacket | undefined {
  const isSecret = keyPacket instanceof SecretKeyPacket || keyPacket instanceof SecretSubkeyPacket;
  return isSecret && !keyPacket.isMissingSecretKeyMaterial() && !keyPacket.isDummy()
    ? keyPacket
    : undefined;
}

export function unprotectedPackets(key: PrivateKey): SecretPacket[] {
  return key
    .getKeys()
    .flatMap((component) => secretPacketOf(component) ?? [])
    .filter((packet) => packet.isDecrypted());
}

async function expiryOf(component: Component): Promise<number> {
  return Number((await component.getExpirationTime()) ?? Infinity);
}

async function whyUnusable(key: PrivateKey, now: Date): Promise<MailError> {
  const fault = (code: string, what: string): MailError =>
    new MailError(code, `The key ${keyName(key)} ${what}.`);
  if (await key.isRevoked(undefined, undefined, now)) return fault('revoked-key', 'is revoked');
  const expiry = await expiryOf(key);
  if (expiry <= now.getTime()) {
    return fault('expired-key', `expired on ${formatDay(expiry)}. Extend it, or make a new key`);
  }
  if (key.getCreationTime() > now) {
    return fault('unusable-key', 'was made in the future. Check this device’s clock');
  }
  return key.getSigningKey(undefined, now).then(
    () => fault('stub-key', 'has no secret that can sign: that is on a smartcard or kept offline'),
    (error: unknown) => fault('unusable-key', `cannot sign: ${reasonOf(error)}`),
  );
}

/** The newest valid subkey whose secret is at hand, or else the primary key. */
export async function findSigner(
  key: PrivateKey,
  now: Date,
): Promise<{ packet: SecretPacket; expires: number }> {
  const subkeys = key.subkeys.toSorted((a, b) => +b.getCreationTime() - +a.getCreationTime());
  for (const component of [...subkeys, key]) {
    const packet = secretPacketOf(component);
    if (packet && (await key.getSigningKey(component.getKeyID(), now).catch(() => false))) {
      return { packet, expires: Math.min(await expiryOf(key), await expiryOf(component)) };
    }
  }
  throw await whyUnusable(key, now);
}

async function validUserIds(key: Key, now: Date): Promise<{ userID: string; email: string }[]> {
  const { user: primary } = await key.getPrimaryUser(now);
  const valid = [];
  for (const user of new Set([primary, ...key.users])) {
    if (user.userID && (await user.verify(now).catch(() => false))) valid.push(user.userID);
  }
  return valid;
}

/** The record without its secret. It throws unless the key can sign mail. */
export async function describeKey(key: PrivateKey, now: Date): Promise<KeyRecord> {
  const { expires } = await findSigner(key, now);
  const userIds = await validUserIds(key, now);
  const addresses = [...new Set(userIds.map(({ email }) => email).filter(Boolean))];
  if (addresses.length === 0) {
    throw new MailError('unusable-key', `The key ${keyName(key)} names no mail address.`);
  }
  return {
    kind: 'openpgp',
    format: 1,
    fingerprint: key.getFingerprint().toUpperCase(),
    userIds: userIds.map(({ userID }) => userID),
    addresses,
    created: key.getCreationTime().getTime(),
    expires: Number.isFinite(expires) ? expires : null,
    publicArmor: key.toPublic().armor(),
  };
}

/** The one way to a record with a secret: each part still in the clear is protected first. */
export async function protectedRecord(
  key: PrivateKey,
  passphrase: string,
  now: Date,
): Promise<KeyRecord> {
  const record = await describeKey(key, now);
  for (const packet of unprotectedPackets(key)) {
    if (passphrase === '') {
      throw new MailError('passphrase-needed', `The key ${keyName(key)} needs a passphrase.`);
    }
    await packet.encrypt(passphrase, { ...config, ...PROTECTION });
  }
  return { ...record, secretArmor: key.armor() };
}
