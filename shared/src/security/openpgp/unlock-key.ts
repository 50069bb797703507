import { readPrivateKey, type PrivateKey } from 'openpgp';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import type { KeyRecord } from '../key-record';
import { findSigner, keyName, reasonOf, type SecretPacket } from './secret-key';

/** Lives in memory only. */
export interface UnlockedKey {
  readonly record: KeyRecord;
  readonly key: PrivateKey;
}

async function decrypt(packet: SecretPacket, passphrase: string): Promise<boolean> {
  // Keyboards differ in whether they type an accented letter as one character or two.
  for (const form of new Set([passphrase, passphrase.normalize(), passphrase.normalize('NFD')])) {
    try {
      await packet.decrypt(form);
      return true;
    } catch (error) {
      if (!/Incorrect key passphrase/.test(reasonOf(error))) throw error;
    }
  }
  return false;
}

/** Unlocks the part that signs. GnuPG lets each subkey have a passphrase of its own. */
export async function unlockKey(
  record: KeyRecord,
  passphrase: string,
  environment: Environment,
): Promise<UnlockedKey> {
  if (record.secretArmor === undefined) {
    throw new MailError('public-key-only', `“${record.userIds[0]}” is only a public key.`);
  }
  const key = await readPrivateKey({ armoredKey: record.secretArmor });
  const { packet } = await findSigner(key, environment.now());
  try {
    if (await decrypt(packet, passphrase)) {
      // The passphrase does not protect the public half, and signing with an altered one leaks.
      await packet.validate();
      return { record, key };
    }
  } catch (error) {
    const message = `The key ${keyName(key)} cannot be unlocked: ${reasonOf(error)}.`;
    throw new MailError('damaged-key', message);
  }
  throw new MailError('wrong-passphrase', 'That passphrase is wrong. Try again.');
}
