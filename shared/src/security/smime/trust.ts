import type { Certificate } from 'pkijs';
import { MailError } from '../../mail-error';
import { formatDay, isExpired, isMadeFor, isOwn, type CertificateRecord } from '../key-record';
import { children, parse, sourceOf } from './asn1-tree';
import { bitsOf } from './cms';
import { constraintFault, keyFault } from './constraints';
import { pemBytes } from './pem';
import { schemeOf, verify } from './signature';

export interface Link {
  readonly record: CertificateRecord;
  readonly certificate: Certificate;
}

const LONGEST_PATH = 8;
/** Certificates that certify each other would otherwise give endless paths to try. */
const MOST_CHECKS = 64;

const nameOf = ({ record }: Link): string => `The certificate “${record.userIds[0]}”`;

function isTrusted(record: CertificateRecord, isSigner: boolean): boolean {
  if (record.trust === 'pending') return false;
  // Trust in a person's certificate does not make it a root for other people's.
  if (isSigner && (isOwn(record) || record.trust === 'verified')) return true;
  return record.authority && (record.source === 'imported' || record.source === 'team');
}

function termFault(link: Link, now: Date): string | undefined {
  const { record } = link;
  if (record.revoked) return `${nameOf(link)} has been revoked.`;
  if (isExpired(record, now))
    return `${nameOf(link)} expired on ${formatDay(record.expires ?? 0)}.`;
  return record.created > now.getTime()
    ? `${nameOf(link)} is not valid before ${formatDay(record.created)}.`
    : undefined;
}

async function issuingFault(link: Link, issuer: Link): Promise<string | undefined> {
  const [body, algorithm, signature] = children(parse(pemBytes(link.record.publicArmor)));
  try {
    const scheme = schemeOf(algorithm);
    if (!(await verify(scheme, issuer.certificate, bitsOf(signature), sourceOf(body)))) {
      return `${nameOf(link)} was not signed by the “${link.record.issuer}” that it names.`;
    }
    return scheme.hash === 'SHA-1'
      ? `${nameOf(link)} relies on SHA-1, which can be forged.`
      : undefined;
  } catch (error) {
    if (error instanceof MailError) return error.message;
    throw error;
  }
}

/** Why the signer is not to be relied on now, if so (RFC 5280 section 6). No CRL is fetched. */
export async function trustFault(
  signer: Link,
  pool: readonly Link[],
  now: Date,
): Promise<string | undefined> {
  let checks = 0;
  async function pathFault(link: Link, below: readonly Link[]): Promise<string | undefined> {
    const term = termFault(link, now);
    if (term) return term;
    const unfit = keyFault(link.certificate) ?? (below.length > 0 && constraintFault(link, below));
    if (unfit) return `${nameOf(link)} ${unfit}.`;
    if (isTrusted(link.record, below.length === 0)) return undefined;
    const path = [...below, link];
    let fault;
    for (const issuer of path.length < LONGEST_PATH ? pool : []) {
      if (path.includes(issuer) || !issuer.certificate.subject.isEqual(link.certificate.issuer))
        continue;
      if (++checks > MOST_CHECKS) break;
      const found = (await issuingFault(link, issuer)) ?? (await pathFault(issuer, path));
      if (!found) return undefined;
      fault ??= found;
    }
    return (
      fault ??
      `The certificate comes from “${link.record.issuer}”, which is not among your trusted roots.`
    );
  }

  if (!isMadeFor(signer.record, 'sign')) return `${nameOf(signer)} is not made to sign mail.`;
  if (signer.record.trust === 'pending') {
    return 'The certificate differs from the one you have for this address, and you have not accepted it.';
  }
  return pathFault(signer, []);
}
