import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Finding } from '@sealwax/shared/checks/finding';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader, getHeaders } from '@sealwax/shared/draft/headers';
import { recipientHeaders } from '@sealwax/shared/draft/kind';
import { canEncryptToSelf, type KeyRecord } from '@sealwax/shared/security/key-record';
import type { SecurityMethod } from '@sealwax/shared/security/protector';
import { recipientKey } from '@sealwax/shared/security/recipient-key';
import { securityRequests } from '@sealwax/shared/security/requests';
import { listKeys } from '../keys/key-store';

const FAULTS: Readonly<Record<string, (address: string, noun: string) => string>> = {
  missing: (address, noun) =>
    `You have no ${noun} for ${address}, so this cannot be encrypted to them.`,
  expired: (address, noun) => `The ${noun} of ${address} has expired.`,
  revoked: (address, noun) => `The ${noun} of ${address} was revoked.`,
  changed: (address, noun) =>
    `A different ${noun} has turned up for ${address}. Decide which one is theirs.`,
};

async function recipientFindings(
  draft: Draft,
  method: SecurityMethod,
  records: readonly KeyRecord[],
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const name of recipientHeaders(draft)) {
    for (const { address } of mailboxesIn(getHeaders(draft.headers, name).join(', '))) {
      const { status } = await recipientKey(records, address, method, new Date());
      const message = FAULTS[status]?.(address, method === 'smime' ? 'certificate' : 'key');
      if (!message) continue;
      const title = status === 'changed' ? 'Compare keys' : 'Get their key';
      findings.push({
        check: 'recipient-key',
        severity: 'error',
        message,
        place: { kind: 'header', name },
        action: { kind: 'recipient-key', title, address, method },
      });
    }
  }
  return findings;
}

function ownKeyFindings(
  draft: Draft,
  method: SecurityMethod,
  records: readonly KeyRecord[],
): Finding[] {
  const [sender] = mailboxesIn(getHeader(draft.headers, 'From') ?? '');
  if (records.some((record) => canEncryptToSelf(record, new Date()))) return [];
  return [
    {
      check: 'own-key',
      severity: 'warning',
      message:
        'Until you have a key of your own, no passphrase protects this draft on this device.',
      place: { kind: 'message' },
      action: sender && { kind: 'own-key', title: 'Set up my key', sender, method },
    },
  ];
}

/** What stands in the way of the encryption that the draft asks for. */
export async function keyFindings(draft: Draft): Promise<Finding[]> {
  const request = securityRequests(draft.body).find(({ mode }) => mode !== 'sign');
  if (!request) return [];
  const records = await listKeys();
  return [
    ...(await recipientFindings(draft, request.method, records)),
    ...ownKeyFindings(draft, request.method, records),
  ];
}
