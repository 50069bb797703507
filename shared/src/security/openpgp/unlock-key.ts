import { readPrivateKey, type PrivateKey } from 'openpgp';
import { MailError } from '../../mail-error';
import type { KeyRecord } from '../key-record';
import { keyName, reasonOf, secretPacketOf, secretPackets, type SecretPacket } from './secret-key';

/** Lives in memory only. */
export interface UnlockedKey {
  readonly record: KeyRecord;
  readonly key: PrivateKey;
  /** Some subkey has another passphrase, and is still locked. */
  readonly partly?: boolean;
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

/**
 * Unlocks each part that the passphrase opens, also of an expired or revoked key, which old mail
 * needs. GnuPG lets each subkey have a passphrase of its own: `earlier` is then unlocked further.
 */
export async function unlockKey(
  record: KeyRecord,
  passphrase: string,
  earlier?: UnlockedKey,
): Promise<UnlockedKey> {
  if (record.secretArmor === undefined) {
    throw new MailError('public-key-only', `“${record.userIds[0]}” is only a public key.`);
  }
  const key = await readPrivateKey({ armoredKey: record.secretArmor });
  let opened = false;
  try {
    for (const component of key.getKeys()) {
      const packet = secretPacketOf(component);
      if (packet && (await decrypt(packet, passphrase))) {
        // The passphrase does not protect the public half, and using an altered one leaks.
        await packet.validate();
        opened = true;
      } else {
        const [twin] = earlier?.key.getKeys(component.getKeyID()) ?? [];
        if (twin) Object.assign(component, { keyPacket: twin.keyPacket });
      }
    }
  } catch (error) {
    const message = `The key ${keyName(key)} cannot be unlocked: ${reasonOf(error)}.`;
    throw new MailError('damaged-key', message);
  }
  if (!opened) throw new MailError('wrong-passphrase', 'That passphrase is wrong. Try again.');
  return { record, key, partly: secretPackets(key).some((packet) => !packet.isDecrypted()) };
}
