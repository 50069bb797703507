import type { Draft } from '@sealwax/shared/draft/draft';
import { identityOf } from '@sealwax/shared/identity/own-address';
import type { ServerStatus } from '@sealwax/shared/protocol/status';
import { serverFor, serverNamed } from '../outbox/server-choice';
import { relayStatus } from '../relay/status.svelte';
import { listIdentities } from '../storage/identities';

/** The server that the draft's identity sends through, with as much as is known of it. */
export async function serverOf(draft: Pick<Draft, 'headers'>): Promise<ServerStatus> {
  const identities = await listIdentities().catch(() => []);
  const status = relayStatus();
  const name = serverFor(status, identityOf(draft, identities)?.server);
  const { sizeLimit = Infinity, supports = null } = status ?? {};
  return serverNamed(name, status) ?? { name, label: name, sizeLimit, supports };
}
