import {
  createCleartextMessage,
  createMessage,
  encrypt,
  enums,
  readKey,
  sign,
  SignaturePacket,
  type Key,
  type KeyID,
  type PrivateKey,
} from 'openpgp';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import { utf8, withCrlf } from '../../mime/bytes';
import { ownKeysFor, signingKeyFor, type KeyRecord } from '../key-record';
import type { Protector } from '../protector';
import { armorMessage } from './armor-message';
import { findSigner, reasonOf } from './secret-key';
import type { UnlockedKey } from './unlock-key';

async function keyOf(
  keys: readonly UnlockedKey[],
  sender: string,
  now: Date,
): Promise<UnlockedKey['key']> {
  const records = keys.map(({ record }) => record);
  // An expired key is taken last, so that the error can say that it has expired.
  const chosen =
    (await signingKeyFor(records, sender, now, 'pgpmime')) ??
    (await ownKeysFor(records, sender))[0];
  const found = keys.find(({ record }) => record === chosen);
  if (found) return found.key;
  const others = records.flatMap(({ addresses }) => addresses).join(', ');
  throw new MailError(
    'no-signing-key',
    `The message cannot be signed: no key for ${sender} is unlocked${others && `, only for ${others}`}.`,
  );
}

/** RFC 3156 section 5: `pgp-` and the hash's text name, in lower case. */
function micalgOf(hash: enums.hash | null | undefined): string {
  const name = Object.entries(enums.hash).find(([, value]) => value === hash)?.[0];
  if (!name) throw new Error(`The signature has the unknown hash algorithm ${hash}.`);
  return `pgp-${name.replace('_', '-')}`;
}

async function encryptionKey(record: KeyRecord, date: Date): Promise<Key> {
  try {
    const key = await readKey({ armoredKey: record.publicArmor });
    await key.getEncryptionKey(undefined, date);
    return key;
  } catch (error) {
    throw new MailError(
      'unusable-key',
      `The key of ${record.addresses.join(', ')} cannot be encrypted to: ${reasonOf(error)}.`,
    );
  }
}

export function openPgpProtector(
  keys: readonly UnlockedKey[],
  environment: Environment,
): Protector {
  async function signingAs(
    sender: string,
    date: Date,
  ): Promise<{ signingKeys: PrivateKey; signingKeyIDs: KeyID; date: Date }> {
    const key = await keyOf(keys, sender, date);
    const { packet } = await findSigner(key, date);
    return { signingKeys: key, signingKeyIDs: packet.getKeyID(), date };
  }

  return {
    async signDetached(content, sender) {
      const date = environment.now();
      const signature = await sign({
        ...(await signingAs(sender, date)),
        message: await createMessage({ binary: content, date }),
        detached: true,
        // For any other format the library writes out the whole content, only to drop it.
        format: 'object',
      });
      return {
        protocol: 'application/pgp-signature',
        micalg: micalgOf(
          signature.packets.find((packet) => packet instanceof SignaturePacket)?.hashAlgorithm,
        ),
        bytes: withCrlf(utf8(signature.armor())),
      };
    },

    async signAttached(content, sender) {
      const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(content);
      const armored = await sign({
        ...(await signingAs(sender, environment.now())),
        message: await createCleartextMessage({ text }),
      });
      // The library also escapes a dash after these two, where no reader sees a new line.
      return withCrlf(utf8(armored.replace(/([\u2028\u2029])- -/g, '$1-')));
    },

    async encrypt(content, records, signer) {
      const date = environment.now();
      // The library writes the packets of RFC 9580 only if every key announces them.
      const packets = await encrypt({
        ...(signer === undefined ? { date } : await signingAs(signer, date)),
        encryptionKeys: await Promise.all(records.map((record) => encryptionKey(record, date))),
        message: await createMessage({ binary: content, date }),
        format: 'binary',
      });
      return { bytes: armorMessage(packets) };
    },
  };
}
