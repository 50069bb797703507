import { MailError } from '../mail-error';
import type { KeyRecord } from './key-record';

export interface SignatureCheck {
  /**
   * `valid`: the content is intact and the key was fit to sign. `untrusted`: intact, but the key
   * is expired, revoked, not for signing, or not issued by a trusted root. `unknown-key`: it could
   * not be checked. `invalid`: the content or the signature was changed.
   */
  readonly status: 'valid' | 'untrusted' | 'unknown-key' | 'invalid';
  /** From the keyring, or a certificate that the signature carries. */
  readonly signer?: KeyRecord;
  /** For any status but `valid`, a sentence that says why. */
  readonly reason?: string;
}

export interface Opened {
  readonly content: Uint8Array;
  readonly signatures: readonly SignatureCheck[];
}

/** The message is for keys that the user has, but none of them is unlocked. */
export class LockedKeyError extends MailError {
  constructor(readonly fingerprints: readonly string[]) {
    super('locked-key', 'This message is encrypted, and the key for it is locked.');
  }
}

/** The reading half of one method's cryptography. Input is armoured or binary. */
export interface Opener {
  /** Throws LockedKeyError, or a MailError `no-key` or `damaged`. */
  decrypt(bytes: Uint8Array): Promise<Opened>;
  verifyDetached(content: Uint8Array, signature: Uint8Array): Promise<readonly SignatureCheck[]>;
  verifyAttached(bytes: Uint8Array): Promise<Opened>;
}
