import { config, enums, SignaturePacket, type Config, type PrivateKey } from 'openpgp';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import type { KeyRecord } from '../key-record';
import { ANY_TIME, protectedRecord } from './describe-key';
import { SECONDS_IN_A_YEAR } from './make-key';
import { keyName, secretPacketOf, type Component, type SecretPacket } from './secret-key';
import { unlockKey } from './unlock-key';

export type RevocationReason = 'keyCompromised' | 'keySuperseded' | 'keyRetired';

export type KeyChange =
  | { readonly kind: 'renew'; readonly years: number | null }
  | { readonly kind: 'revoke'; readonly reason: RevocationReason }
  | { readonly kind: 'passphrase'; readonly newPassphrase: string };

/** The library's types leave out how a signature over a key is made. */
interface Signable {
  sign(key: SecretPacket, data: object, date: Date, detached: false, config: Config): Promise<void>;
}

function primarySecret(key: PrivateKey): SecretPacket {
  const packet = secretPacketOf(key);
  if (packet?.isDecrypted()) return packet;
  const why = packet ? 'has another passphrase' : 'is on a smartcard or kept offline';
  throw new MailError('stub-key', `This needs the primary key of ${keyName(key)}, which ${why}.`);
}

/** Repeats each self-signature with a new term, so that preferences and subkeys stay as they are. */
async function renew(key: PrivateKey, years: number | null, now: Date): Promise<void> {
  const primary = primarySecret(key);
  async function repeat(list: SignaturePacket[], part: Component, data: object): Promise<void> {
    const signed = { key: primary, ...data };
    let latest: SignaturePacket | undefined;
    for (const one of list.toSorted((a, b) => Number(a.created) - Number(b.created))) {
      const check = one.verify(primary, one.signatureType as enums.signature, signed, ANY_TIME);
      if (await check.then(() => true).catch(() => false)) latest = one;
    }
    if (!latest) return;
    // Of two signatures made in one second, readers may take either.
    const date = new Date(Math.max(now.getTime(), Number(latest.created) + 1000));
    const age = Math.floor((now.getTime() - part.getCreationTime().getTime()) / 1000);
    const signature = Object.assign(new SignaturePacket(), latest, {
      hashAlgorithm: enums.hash.sha512,
      salt: null,
      rawNotations: latest.rawNotations.filter(({ name }) => !name.startsWith('salt@')),
      signatureExpirationTime: null,
      signatureNeverExpires: true,
      keyExpirationTime: years === null ? null : age + years * SECONDS_IN_A_YEAR,
      keyNeverExpires: years === null,
    });
    await (signature as unknown as Signable).sign(primary, signed, date, false, config);
    list.push(signature);
  }

  await repeat(
    (key as unknown as { directSignatures: SignaturePacket[] }).directSignatures,
    key,
    {},
  );
  for (const user of key.users) {
    // A newer self-signature would bring a revoked user id back.
    if (!(await user.verify(ANY_TIME).catch(() => false))) continue;
    const { userID, userAttribute } = user;
    await repeat(user.selfCertifications, key, { userID, userAttribute });
  }
  for (const subkey of await subkeysInUse(key, now)) {
    await repeat(subkey.bindingSignatures, subkey, { bind: subkey.keyPacket });
  }
}

/** A subkey that ran out and has a successor was retired on purpose. */
async function subkeysInUse(key: PrivateKey, now: Date): Promise<PrivateKey['subkeys']> {
  const uses = new Set<string>();
  const inUse = [];
  for (const subkey of key.subkeys.toSorted(
    (a, b) => +b.getCreationTime() - +a.getCreationTime(),
  )) {
    const binding = await subkey.verify(ANY_TIME).catch(() => undefined);
    if (!binding) continue;
    const use = String(binding.keyFlags);
    if (!uses.has(use) || (await subkey.verify(now).catch(() => false))) inUse.push(subkey);
    uses.add(use);
  }
  return inUse;
}

/** The record after a change that only the key's owner can make. */
export async function changeKey(
  record: KeyRecord,
  passphrase: string,
  change: KeyChange,
  environment: Environment,
): Promise<KeyRecord> {
  const { key, partly } = await unlockKey(record, passphrase);
  const changed = async (next: PrivateKey, protection = passphrase): Promise<KeyRecord> => ({
    ...record,
    ...(await protectedRecord(next, protection)),
  });
  switch (change.kind) {
    case 'passphrase':
      if (!partly) return changed(key, change.newPassphrase);
      throw new MailError(
        'wrong-passphrase',
        'The subkeys of this key have different passphrases. Change them with “gpg --passwd”.',
      );
    case 'renew':
      if (record.revoked) throw new MailError('revoked-key', 'A revoked key cannot be renewed.');
      await renew(key, change.years, environment.now());
      return changed(key);
    case 'revoke':
      primarySecret(key);
      return changed(
        await key.revoke({ flag: enums.reasonForRevocation[change.reason] }, environment.now()),
      );
  }
}
