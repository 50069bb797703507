import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Identity } from '@sealwax/shared/identity/identity';
import { isOwnAddress } from '@sealwax/shared/identity/own-address';
import { isOwn } from '@sealwax/shared/security/key-record';
import { newIdentity } from '../identities/known-identities';
import { listKeys } from './key-store';

/** An address that the user holds a secret key for is theirs, even before they have sent from it. */
export async function withKeyIdentities(known: readonly Identity[]): Promise<Identity[]> {
  const identities = [...known];
  const records = await listKeys().catch(() => []);
  for (const { addresses, userIds } of records.filter((key) => isOwn(key) && !key.revoked)) {
    const name = mailboxesIn(userIds[0] ?? '')[0]?.name ?? '';
    for (const address of addresses) {
      if (!isOwnAddress(address, identities)) identities.push(newIdentity({ name, address }));
    }
  }
  return identities;
}
