import { createMessage, enums, readSignature, sign } from 'openpgp';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import { ownKeysFor, signingKeyFor } from '../key-record';
import type { Protector } from '../protector';
import { findSigner } from './secret-key';
import type { UnlockedKey } from './unlock-key';

async function keyOf(
  keys: readonly UnlockedKey[],
  sender: string,
  now: Date,
): Promise<UnlockedKey['key']> {
  const records = keys.map(({ record }) => record);
  // An expired key is taken last, so that the error can say that it has expired.
  const chosen =
    (await signingKeyFor(records, sender, now)) ?? (await ownKeysFor(records, sender))[0];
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

export function openPgpProtector(
  keys: readonly UnlockedKey[],
  environment: Environment,
): Protector {
  return {
    async signDetached(content, sender) {
      const date = environment.now();
      const key = await keyOf(keys, sender, date);
      const { packet } = await findSigner(key, date);
      const armoredSignature = await sign({
        message: await createMessage({ binary: content, date }),
        signingKeys: key,
        signingKeyIDs: packet.getKeyID(),
        detached: true,
        date,
      });
      const { packets } = await readSignature({ armoredSignature });
      return {
        protocol: 'application/pgp-signature',
        micalg: micalgOf(packets[0]?.hashAlgorithm),
        bytes: new TextEncoder().encode(armoredSignature.replace(/\r?\n/g, '\r\n')),
      };
    },
  };
}
