import { PacketList, readKey, Subkey, type AnyPacket, type SignaturePacket } from 'openpgp';
import { addressKey } from '../../identity/address-key';
import type { KeyRecord } from '../key-record';

function newest(signatures: readonly SignaturePacket[]): SignaturePacket[] {
  return signatures.toSorted((a, b) => Number(b.created) - Number(a.created)).slice(0, 1);
}

/**
 * The five packets of Autocrypt Level 1. The key's other addresses, its photos and the names of
 * those who certified it stay behind. Undefined for a key that has no such form.
 */
export async function minimalKey(
  record: KeyRecord,
  address: string,
  now: Date,
): Promise<Uint8Array | undefined> {
  const key = await readKey({ armoredKey: record.publicArmor });
  const subkey = await key.getEncryptionKey(undefined, now).catch(() => undefined);
  if (key.keyPacket.version !== 4 || !(subkey instanceof Subkey)) return undefined;
  const user =
    key.users.find(
      ({ userID, revocationSignatures }) =>
        userID &&
        revocationSignatures.length === 0 &&
        addressKey(userID.email || userID.userID) === addressKey(address),
    ) ?? (await key.getPrimaryUser(now)).user;
  if (!user.userID) return undefined;
  const packets = new PacketList<AnyPacket>();
  packets.push(key.keyPacket, user.userID, ...newest(user.selfCertifications));
  packets.push(subkey.keyPacket, ...newest(subkey.bindingSignatures));
  return packets.write();
}
