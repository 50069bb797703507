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

/** The cryptography of one method. It throws a MailError rather than do less than was asked. */
export interface Protector {
  /** `content` is already canonical, and is signed exactly as given. */
  signDetached(content: Uint8Array, sender: string): Promise<DetachedSignature>;
}
