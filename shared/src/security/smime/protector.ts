import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import {
  canEncryptToSelf,
  formatDay,
  isExpired,
  isUsable,
  keysFor,
  type KeyRecord,
  type KeyUse,
} from '../key-record';
import type { Protector } from '../protector';
import type { Bytes } from './asn1-tree';
import { certificateOf, KEY_TYPES, type UnlockedCertificate } from './certificate';
import { CONTENT_TYPES, contentInfo, keyTypeOf } from './cms';
import { encryptContent, type CipherMode } from './content-cipher';
import { id, number, octets, sequence, setOf, tagged } from './der';
import { agreeKey } from './key-agreement';
import { transportKey } from './key-transport';
import { writeSigned } from './write-signed';

function faultOf(record: KeyRecord, use: KeyUse, now: Date): string {
  if (record.revoked) return 'has been revoked';
  if (isExpired(record, now)) return `expired on ${formatDay(record.expires ?? 0)}`;
  return `is not made to ${use} mail`;
}

function signerFor(
  unlocked: readonly UnlockedCertificate[],
  sender: string,
  now: Date,
): UnlockedCertificate {
  const own = keysFor(
    unlocked.map(({ record }) => record),
    sender,
  );
  const usable = own.filter((record) => isUsable(record, 'sign', now));
  // A renewal may be issued ahead of its term.
  const chosen = usable.find(({ created }) => created <= now.getTime()) ?? usable[0];
  const signer = unlocked.find(({ record }) => record === chosen);
  if (signer) return signer;
  const reason = own[0]
    ? `the certificate for ${sender} ${faultOf(own[0], 'sign', now)}`
    : `no certificate for ${sender} is unlocked`;
  throw new MailError('no-signing-key', `The message cannot be signed: ${reason}.`);
}

async function recipientInfo(key: Bytes, record: KeyRecord, now: Date): Promise<Bytes> {
  const refuse = (fault: string): MailError =>
    new MailError('unusable-key', `The certificate of ${record.addresses.join(', ')} ${fault}.`);
  if (!isUsable(record, 'encrypt', now)) throw refuse(faultOf(record, 'encrypt', now));
  try {
    const certificate = certificateOf(record);
    const protect = keyTypeOf(certificate) === KEY_TYPES.rsa ? transportKey : agreeKey;
    return await protect(key, certificate);
  } catch {
    throw refuse('has a key that is damaged, or of a kind that cannot be encrypted to here');
  }
}

export function smimeProtector(
  unlocked: readonly UnlockedCertificate[],
  records: readonly KeyRecord[],
  environment: Environment,
  { cipher }: { readonly cipher: CipherMode } = { cipher: 'cbc' },
): Protector {
  async function signed(
    content: Uint8Array,
    sender: string,
    isDetached: boolean,
  ): ReturnType<typeof writeSigned> {
    const now = environment.now();
    const signer = signerFor(unlocked, sender, now);
    const answerTo = keysFor(records, sender)
      .filter((record) => record.kind === 'x509')
      .find((record) => canEncryptToSelf(record, now));
    return writeSigned(content, { signer, answerTo, now, isDetached });
  }

  return {
    async signDetached(content, sender) {
      const { bytes, hash } = await signed(content, sender, true);
      return { protocol: 'application/pkcs7-signature', micalg: hash.toLowerCase(), bytes };
    },

    signAttached: async (content, sender) => (await signed(content, sender, false)).bytes,

    async encrypt(content, keys, signer) {
      if (signer !== undefined) throw new Error('S/MIME signs in a layer of its own.');
      if (keys.length === 0)
        throw new MailError('no-key', 'There is no certificate to encrypt to.');
      const now = environment.now();
      const { key, algorithm, data, tag } = await encryptContent(content, cipher, environment);
      const infos = await Promise.all(keys.map((record) => recipientInfo(key, record, now)));
      const body = [
        setOf(...infos),
        sequence(id(CONTENT_TYPES.data), algorithm, tagged(0x80, data)),
      ];
      if (tag) {
        const bytes = contentInfo(CONTENT_TYPES.authEnveloped, number(0), ...body, octets(tag));
        return { bytes, smimeType: 'authEnveloped-data' };
      }
      // RFC 5652 section 6.1: key agreement, which has a context tag, raises the version.
      const version = number(infos.some(([first]) => first === 0xa1) ? 2 : 0);
      const bytes = contentInfo(CONTENT_TYPES.enveloped, version, ...body);
      return { bytes, smimeType: 'enveloped-data' };
    },
  };
}
