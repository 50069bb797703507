import { tidySignature } from '@sealwax/shared/edit/signature';
import type { Identity } from '@sealwax/shared/identity/identity';
import { settings } from '../settings/settings.svelte';

const NOBODY: Identity = { id: '', name: '', address: '', otherAddresses: [], cancelSecret: '' };

/** The signature in Settings stands in where a sender has none, or has no identity at all. */
export function withGeneralSignature(identity: Identity = NOBODY): Identity {
  return { ...identity, signature: tidySignature(identity.signature) || settings().signature };
}
