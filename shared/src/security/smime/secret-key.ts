import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import type { CertificateRecord } from '../key-record';
import { children, encode, octetsOf, parse, type Bytes, type Node } from './asn1-tree';
import type { UnlockedCertificate } from './certificate';
import { decryptWithPassword, encryptKey } from './password-encryption';
import { pemBytes, writePem } from './pem';

/** Opens an EncryptedPrivateKeyInfo. Undefined if the password is wrong. */
export function decryptKey(info: Node, password: string | null): Promise<Bytes | undefined> {
  const [algorithm, data] = children(info);
  return decryptWithPassword(algorithm, octetsOf(data), password);
}

/** The record with the key in it, under the passphrase. */
export async function withSecret(
  { record, pkcs8 }: UnlockedCertificate,
  passphrase: string | undefined,
  environment: Environment,
): Promise<CertificateRecord> {
  if (!passphrase) {
    throw new MailError('passphrase-needed', `The key “${record.userIds[0]}” needs a passphrase.`);
  }
  const info = await encryptKey(pkcs8, passphrase.normalize('NFC'), environment);
  return { ...record, secretArmor: writePem('ENCRYPTED PRIVATE KEY', encode(info)) };
}

export async function unlockCertificate(
  record: CertificateRecord,
  passphrase: string,
): Promise<UnlockedCertificate> {
  const name = `“${record.userIds[0]}”`;
  if (record.secretArmor === undefined) {
    throw new MailError('no-secret', `The certificate ${name} has no private key.`);
  }
  const pkcs8 = await decryptKey(parse(pemBytes(record.secretArmor)), passphrase.normalize('NFC'));
  if (!pkcs8) throw new MailError('wrong-passphrase', `The passphrase is wrong for ${name}.`);
  return { record, pkcs8 };
}

export async function changeCertificatePassphrase(
  record: CertificateRecord,
  passphrase: string,
  newPassphrase: string,
  environment: Environment,
): Promise<CertificateRecord> {
  return withSecret(await unlockCertificate(record, passphrase), newPassphrase, environment);
}
