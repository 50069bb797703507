import type { Header } from '../../draft/draft';
import type { SignatureCheck } from '../opener';
import type { SecurityMethod } from '../protector';

export interface Signature extends SignatureCheck {
  /** Whether the signer's key names the address in From. */
  readonly isSender: boolean;
}

export type Encryption =
  | { readonly state: 'none' }
  | {
      readonly state: 'decrypted';
      /** The whole message without its layers, under the headers that count. */
      readonly message: Uint8Array;
      /** Those of the entity inside the encryption, such as Autocrypt-Gossip. */
      readonly innerHeaders: readonly Header[];
      readonly hidesSubject: boolean;
    }
  /** Unlocking any one of these keys opens it. */
  | { readonly state: 'locked'; readonly fingerprints: readonly string[] }
  | { readonly state: 'failed'; readonly reason: string };

/** What the layers around a whole message showed. A layer around only a part never counts. */
export interface Protection {
  /** That of the encryption, or else of the signature. */
  readonly method: SecurityMethod;
  readonly encryption: Encryption;
  readonly signatures: readonly Signature[];
  /** The From outside, if it names another address than the protected one. */
  readonly outerFrom?: string;
}

export function isEncrypted(protection: Protection | undefined): protection is Protection {
  return protection !== undefined && protection.encryption.state !== 'none';
}

/** Why the content is still ciphertext, if it is. */
export function whyUnread(protection: Protection | undefined): string | undefined {
  const encryption = protection?.encryption;
  if (encryption?.state === 'failed') return encryption.reason;
  return encryption?.state === 'locked'
    ? 'This message is encrypted, and the key for it is locked.'
    : undefined;
}
