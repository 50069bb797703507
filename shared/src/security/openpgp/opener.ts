import {
  createMessage,
  decrypt,
  decryptSessionKeys,
  enums,
  readKey,
  readMessage,
  readSignature,
  verify,
  type DecryptedSessionKey,
  type Message,
  type SessionKey,
  type VerifyMessageResult,
} from 'openpgp';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import { formatFingerprint, type KeyRecord } from '../key-record';
import { LockedKeyError, type Opened, type Opener } from '../opener';
import { checkSignature, type KnownKey } from './check-signature';
import { isCleartext, splitCleartext } from './cleartext';
import { reasonOf } from './secret-key';
import type { UnlockedKey } from './unlock-key';

type AnyMessage = Message<Uint8Array | string>;

/** A sender's clock may be ahead of ours. */
const CLOCK_SKEW = 10 * 60_000;
/** The size of the largest file that can be opened. */
const config = { maxDecompressedMessageSize: 500_000_000 };

/** Every packet starts with its high bit set (RFC 9580 section 4.2). */
function armorOf(bytes: Uint8Array): string | undefined {
  return (bytes[0] ?? 0) < 0x80 ? new TextDecoder().decode(bytes) : undefined;
}

function messageIn(bytes: Uint8Array): Promise<AnyMessage> {
  const armoredMessage = armorOf(bytes);
  return armoredMessage === undefined
    ? readMessage({ binaryMessage: bytes, config })
    : readMessage({ armoredMessage, config });
}

async function orDamaged<Result>(what: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof MailError) throw error;
    throw new MailError('damaged', `${what} is damaged or was changed (${reasonOf(error)}).`);
  }
}

async function readKnown(records: readonly KeyRecord[]): Promise<KnownKey[]> {
  const read = await Promise.allSettled(
    records
      .filter(({ kind }) => kind === 'openpgp')
      .map(async (record) => ({ record, key: await readKey({ armoredKey: record.publicArmor }) })),
  );
  return read.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
}

async function sessionKeysOf(
  message: AnyMessage,
  unlocked: readonly UnlockedKey[],
  known: readonly KnownKey[],
): Promise<DecryptedSessionKey[]> {
  const ids = message.getEncryptionKeyIDs();
  if (ids.length === 0) {
    throw new MailError('no-key', 'This message is not encrypted to a key, so no key opens it.');
  }
  // A hidden recipient has a key id of zeros (RFC 9580 section 5.1.8).
  const named = ids.filter((id) => /[^0]/.test(id.toHex()));
  const isNamed = ({ key }: KnownKey): boolean => named.some((id) => key.getKeys(id).length > 0);
  const mayFit = (own: KnownKey): boolean => named.length < ids.length || isNamed(own);
  let failure: unknown;
  for (const own of unlocked.filter(mayFit)) {
    try {
      return await decryptSessionKeys({ message, decryptionKeys: own.key });
    } catch (error) {
      if (isNamed(own)) failure = error;
    }
  }
  const locked = known
    .filter((own) => own.record.secretArmor !== undefined && mayFit(own))
    .map(({ record }) => record.fingerprint)
    .filter((fingerprint) => unlocked.every(({ record }) => record.fingerprint !== fingerprint));
  if (locked.length > 0) throw new LockedKeyError(locked);
  if (failure) {
    throw new MailError('damaged', `Your key cannot decrypt this message (${reasonOf(failure)}).`);
  }
  const list = named.slice(0, 5).map((id) => formatFingerprint(id.toHex().toUpperCase()));
  const which = list.length > 0 ? ` It is for ${list.join(', ')}.` : '';
  throw new MailError('no-key', `This message is encrypted to a key that you do not have.${which}`);
}

/** Keys that have expired or been revoked still decrypt: old mail must stay readable. */
export function openPgpOpener(
  unlocked: readonly UnlockedKey[],
  records: readonly KeyRecord[],
  environment: Environment,
): Opener {
  let reading: Promise<KnownKey[]> | undefined;
  const knownKeys = (): Promise<KnownKey[]> => (reading ??= readKnown(records));

  async function opened(
    run: (options: {
      verificationKeys: KnownKey['key'][];
      date: Date;
      format: 'binary';
      config: typeof config;
    }) => Promise<{ data: unknown; signatures: VerifyMessageResult['signatures'] }>,
  ): Promise<Opened> {
    const [known, now] = [await knownKeys(), environment.now()];
    const { data, signatures } = await run({
      verificationKeys: known.map(({ key }) => key),
      date: new Date(now.getTime() + CLOCK_SKEW),
      format: 'binary',
      config,
    });
    return {
      content: data as Uint8Array,
      signatures: await Promise.all(signatures.map((one) => checkSignature(one, known, now))),
    };
  }

  const verifyDetached: Opener['verifyDetached'] = (content, bytes) =>
    orDamaged('The signature', async () => {
      const armoredSignature = armorOf(bytes);
      const signature = await (armoredSignature === undefined
        ? readSignature({ binarySignature: bytes })
        : readSignature({ armoredSignature }));
      const message = await createMessage({ binary: content });
      return (await opened((options) => verify({ ...options, message, signature }))).signatures;
    });

  return {
    verifyDetached,

    decrypt: (bytes) =>
      orDamaged('The encrypted message', async () => {
        const message = await messageIn(bytes);
        if (message.packets.findPacket(enums.packet.symmetricallyEncryptedData)) {
          throw new MailError(
            'damaged',
            'This message was encrypted without integrity protection, so anyone could have changed it. It is not decrypted.',
          );
        }
        const found = await sessionKeysOf(message, unlocked, await knownKeys());
        const sessionKeys = found as SessionKey[];
        return opened((options) => decrypt({ ...options, message, sessionKeys }));
      }),

    verifyAttached: (bytes) =>
      orDamaged('The signed message', async () => {
        if (isCleartext(bytes)) {
          const { content, signed, signature } = splitCleartext(bytes);
          return { content, signatures: await verifyDetached(signed, signature) };
        }
        const message = await messageIn(bytes);
        return opened((options) => verify({ ...options, message }));
      }),
  };
}
