import type { Key, VerifyMessageResult } from 'openpgp';
import { formatDay, formatFingerprint, isExpired, type KeyRecord } from '../key-record';
import type { SignatureCheck } from '../opener';
import { reasonOf } from './secret-key';

export interface KnownKey {
  readonly record: KeyRecord;
  readonly key: Key;
}

/** What the library objects to only after it has found the signature to match the content. */
const INTACT_BUT_UNFIT = /expired|revoked|future|insecure|newer than|valid signing key|weak/i;
const NOT_UNDERSTOOD = /unsupported|not supported|unknown (?:hash|curve|critical|signature)/i;

function faultOf(record: KeyRecord, now: Date): string | undefined {
  if (record.revoked) return 'The key has been revoked.';
  if (isExpired(record, now)) return `The key expired on ${formatDay(record.expires ?? 0)}.`;
  return record.trust === 'pending'
    ? 'The key differs from the one you have for this address, and you have not accepted it.'
    : undefined;
}

export async function checkSignature(
  { keyID, verified }: VerifyMessageResult['signatures'][number],
  known: readonly KnownKey[],
  now: Date,
): Promise<SignatureCheck> {
  const objection = await verified.then(() => undefined, reasonOf);
  const signer = known.find(({ key }) => key.getKeys(keyID).length > 0)?.record;
  if (!signer) {
    const id = formatFingerprint(keyID.toHex().toUpperCase());
    return { status: 'unknown-key', reason: `You do not have the key ${id}.` };
  }
  if (objection !== undefined && NOT_UNDERSTOOD.test(objection)) {
    return { status: 'unknown-key', signer, reason: `${objection}.` };
  }
  if (objection !== undefined && !INTACT_BUT_UNFIT.test(objection)) {
    return { status: 'invalid', signer, reason: 'The message was changed after it was signed.' };
  }
  const reason = faultOf(signer, now) ?? (objection && `${objection}.`);
  return reason ? { status: 'untrusted', signer, reason } : { status: 'valid', signer };
}
