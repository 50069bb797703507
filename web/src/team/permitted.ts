import { inspectAddress } from '@sealwax/shared/address/idna';
import type { Identity } from '@sealwax/shared/identity/identity';
import { foldCase, matchesAny } from '@sealwax/shared/protocol/sender-grant';
import type { SignedIn } from './placeholders';

/** The identity with only the addresses that the policy gives the user. Undefined without its own. */
export async function permitted(
  identity: Identity,
  { senders, firstServer = '' }: SignedIn,
): Promise<Identity | undefined> {
  const server = identity.server && identity.server !== 'default' ? identity.server : firstServer;
  if (!senders || senders.exemptServers.includes(server)) return identity;
  const allowed: string[] = [];
  for (const address of [identity.address, ...identity.otherAddresses]) {
    const inspection = await inspectAddress(address);
    const ascii = inspection.kind === 'valid' ? inspection.ascii : address;
    if (matchesAny(senders.from, foldCase(ascii))) allowed.push(address);
  }
  const [first, ...otherAddresses] = allowed;
  return first === identity.address ? { ...identity, otherAddresses } : undefined;
}
