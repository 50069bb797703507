import type { Mailbox } from '../address/mailbox';
import type { Header } from '../draft/draft';
import type { Format } from '../draft/format';
import type { SecurityMethod } from '../security/protector';

/** What an identity puts into a new draft. Where one is absent, the settings decide. */
export interface IdentityDefaults {
  readonly organization?: string;
  readonly signature?: string;
  readonly replyTo?: string;
  readonly headers?: readonly Header[];
  readonly bccSelf?: boolean;
  readonly sign?: boolean;
  readonly encrypt?: boolean;
  readonly method?: SecurityMethod;
  readonly format?: Format;
}

/** One of the user's own senders. */
export interface Identity extends Mailbox, IdentityDefaults {
  readonly id: string;
  /** Further addresses that reach the same person. */
  readonly otherAddresses: readonly string[];
  /** Random text from which Cancel-Lock and Cancel-Key are derived (RFC 8315 section 4). */
  readonly cancelSecret: string;
  /** The fingerprint of the key to sign with and encrypt to. Absent: the newest for the address. */
  readonly key?: string;
  /** The name of one of the relay's outgoing servers. Absent: the relay's default. */
  readonly server?: string;
  /** Only noted from a From line, and never edited. Any other for its address takes its place. */
  readonly remembered?: boolean;
}

export function hasDefaults(identity: IdentityDefaults): boolean {
  const { organization, signature, replyTo, headers, bccSelf, sign, encrypt } = identity;
  const values = [organization, signature, replyTo, headers?.length, bccSelf, sign, encrypt];
  return [...values, identity.method, identity.format].some(Boolean);
}
