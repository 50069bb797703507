import { generateKey } from 'openpgp';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import type { KeyRecord } from '../key-record';
import { protectedRecord } from './describe-key';
import { reasonOf } from './secret-key';

export interface KeyRequest {
  readonly name: string;
  /** Each becomes a user id; the first is the primary one. */
  readonly addresses: readonly string[];
  readonly passphrase: string;
  /** Null for a key that never expires. */
  readonly years: number | null;
}

export const SECONDS_IN_A_YEAR = 365 * 24 * 60 * 60;

/** A version 4 Ed25519 key with a Curve25519 subkey: the newest kind that GnuPG 2.2 reads. */
export async function makeKey(request: KeyRequest, environment: Environment): Promise<KeyRecord> {
  const now = environment.now();
  // Brackets in the name would let it pass for the address.
  const name = request.name.replace(/[<>\p{Cc}\s]+/gu, ' ').trim();
  const { privateKey } = await generateKey({
    type: 'ecc',
    curve: 'curve25519Legacy',
    userIDs: request.addresses.map((email) => ({ name, email })),
    keyExpirationTime: (request.years ?? 0) * SECONDS_IN_A_YEAR,
    date: now,
    format: 'object',
  }).catch((error: unknown) => {
    const addresses = request.addresses.join(', ');
    throw new MailError('key-not-made', `No key can be made for ${addresses}: ${reasonOf(error)}.`);
  });
  return protectedRecord(privateKey, request.passphrase);
}
