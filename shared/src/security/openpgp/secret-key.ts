import { config, SecretKeyPacket, SecretSubkeyPacket, type Key, type PrivateKey } from 'openpgp';
import { MailError } from '../../mail-error';
import { formatDay } from '../key-record';

export type SecretPacket = SecretKeyPacket | SecretSubkeyPacket;
export type Component = ReturnType<Key['getKeys']>[number];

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

export function secretPackets(key: Key): SecretPacket[] {
  return key.getKeys().flatMap((component) => secretPacketOf(component) ?? []);
}

/** Puts each part that is still in the clear under the passphrase. */
export async function protectSecrets(key: PrivateKey, passphrase: string): Promise<void> {
  for (const packet of secretPackets(key).filter((secret) => secret.isDecrypted())) {
    if (passphrase === '') {
      throw new MailError('passphrase-needed', `The key ${keyName(key)} needs a passphrase.`);
    }
    await packet.encrypt(passphrase, { ...config, ...PROTECTION });
  }
}

export async function expiryOf(component: Component): Promise<number> {
  return Number((await component.getExpirationTime()) ?? Infinity);
}

async function whyUnusable(key: PrivateKey, now: Date): Promise<MailError> {
  const fault = (code: string, what: string): MailError =>
    new MailError(code, `The key ${keyName(key)} ${what}.`);
  if (await key.isRevoked(undefined, undefined, now)) return fault('revoked-key', 'is revoked');
  const expiry = await expiryOf(key);
  if (expiry <= now.getTime()) {
    return fault('expired-key', `expired on ${formatDay(expiry)}. Renew it, or make a new key`);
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
