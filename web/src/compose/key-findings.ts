import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Finding } from '@sealwax/shared/checks/finding';
import { checkRecipientKeys } from '@sealwax/shared/checks/recipient-keys';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader } from '@sealwax/shared/draft/headers';
import { canEncryptToSelf, type KeyRecord } from '@sealwax/shared/security/key-record';
import type { SecurityMethod } from '@sealwax/shared/security/protector';
import { securityRequests } from '@sealwax/shared/security/requests';
import { listKeys } from '../keys/key-store';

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
    ...(await checkRecipientKeys(draft, request.method, records, new Date())),
    ...ownKeyFindings(draft, request.method, records),
  ];
}
