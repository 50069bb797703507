import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import type { KeyRecord } from '../key-record';
import type { Opener } from '../opener';
import type { UnlockedCertificate } from './certificate';
import { readEnveloped } from './read-enveloped';
import { readSigned } from './read-signed';

function damaged(what: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof MailError) throw error;
    throw new MailError('damaged', `${what} is damaged or cut short.`);
  };
}

/** Certificates that have expired or been revoked still decrypt: old mail must stay readable. */
export function smimeOpener(
  unlocked: readonly UnlockedCertificate[],
  records: readonly KeyRecord[],
  environment: Environment,
): Opener {
  const known = records.filter((record) => record.kind === 'x509');
  return {
    decrypt: (bytes) =>
      readEnveloped(bytes, unlocked, known, environment).then(
        (content) => ({ content, signatures: [] }),
        damaged('The encrypted message'),
      ),
    verifyDetached: (content, signature) =>
      readSigned(signature, known, environment.now(), content).then(
        ({ signatures }) => signatures,
        damaged('The signature'),
      ),
    verifyAttached: (bytes) =>
      readSigned(bytes, known, environment.now()).catch(damaged('The signed message')),
  };
}
