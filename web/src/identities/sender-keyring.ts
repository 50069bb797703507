import { withChosenKey } from '@sealwax/shared/identity/chosen-key';
import type { KeyRecord } from '@sealwax/shared/security/key-record';
import { listKeys } from '../keys/key-store';
import { listIdentities } from '../storage/identities';

/** The keys for mail from that address: of the sender's own, the one that their identity names. */
export async function keyringOf(sender: string): Promise<KeyRecord[]> {
  return withChosenKey(await listKeys(), sender, await listIdentities());
}
