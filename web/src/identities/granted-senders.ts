import type { Mailbox } from '@sealwax/shared/address/mailbox';
import { relayStatus } from '../relay/status.svelte';

/** The whole addresses that the relay lets this user send as, their own first. */
export function grantedSenders(): Mailbox[] {
  const { senders, user, fullName = '' } = relayStatus() ?? {};
  return (senders?.from ?? [])
    .filter((pattern) => !pattern.includes('*'))
    .map((address) => ({ name: address === user ? fullName : '', address }));
}
