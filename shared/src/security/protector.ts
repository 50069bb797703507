import type { KeyRecord } from './key-record';

export type SecurityMethod = 'pgpmime' | 'pgp' | 'smime';
export type SecurityMode = 'sign' | 'encrypt' | 'signencrypt';

/** What `<#secure method=… mode=…>` asks for. */
export interface SecurityRequest {
  readonly method: SecurityMethod;
  readonly mode: SecurityMode;
}

export interface DetachedSignature {
  /** The `protocol` and `micalg` parameters of multipart/signed (RFC 1847 section 2.1). */
  readonly protocol: string;
  readonly micalg: string;
  readonly bytes: Uint8Array;
}

export interface Encrypted {
  /** ASCII armour with CRLF line ends, or DER. */
  readonly bytes: Uint8Array;
  /** The `smime-type` parameter (RFC 8551 section 3.2.2). */
  readonly smimeType?: 'enveloped-data' | 'authEnveloped-data';
}

/** The cryptography of one method. It throws a MailError rather than do less than was asked. */
export interface Protector {
  /** `content` is already canonical, and is signed exactly as given. */
  signDetached(content: Uint8Array, sender: string): Promise<DetachedSignature>;
  /** A signature that carries its content: cleartext-signed armour, or DER SignedData. */
  signAttached(content: Uint8Array, sender: string): Promise<Uint8Array>;
  /** To exactly these keys. With a `signer`, OpenPGP signs inside the same message. */
  encrypt(content: Uint8Array, keys: readonly KeyRecord[], signer?: string): Promise<Encrypted>;
}
