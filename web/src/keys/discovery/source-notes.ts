import type { KeySource } from '@sealwax/shared/security/key-record';

/** Who stands behind a key from each place. */
export const SOURCE_NOTES: Readonly<
  Record<Exclude<KeySource, 'made' | 'imported' | 'team'>, string>
> = {
  wkd: 'Published by the address’s own domain.',
  keyserver: 'Some keyservers take a key from anyone, so compare the fingerprint with its owner.',
  dns: 'The resolver says that DNSSEC vouched for it.',
  autocrypt: 'From the Autocrypt header. A sender can be forged, so compare the fingerprint.',
  gossip: 'Passed on by the sender, not by its owner, so compare the fingerprint.',
  message: 'Carried by this message. Anyone can send one, so compare the fingerprint.',
};

export const UNVOUCHED_DNS = 'DNSSEC did not vouch for it, so it could be forged.';
