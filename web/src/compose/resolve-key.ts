import type { SecurityMethod } from '@sealwax/shared/security/protector';
import { recipientKey } from '@sealwax/shared/security/recipient-key';
import { listKeys } from '../keys/key-store';

/** Shows a recipient's key or, where there is no usable one, the ways to get it. */
export async function resolveKey(address: string, method: SecurityMethod): Promise<void> {
  const { status, record, pending } = await recipientKey(
    await listKeys(),
    address,
    method,
    new Date(),
  );
  // Only the new key's dialog has both fingerprints, and the choice between them.
  const shown = status === 'changed' ? pending : record;
  if (shown && ['found', 'verified', 'changed'].includes(status)) {
    await (await import('../keys/show-key')).showKey(shown.fingerprint);
  } else {
    await (await import('../keys/discovery/find-key')).findKey(address, method);
  }
}
