import { isIPv6 } from 'node:net';

export type TlsMode = 'implicit' | 'required' | 'opportunistic' | 'none';

export type Credentials =
  | { readonly username: string; readonly password: string }
  /** For XOAUTH2. */
  | { readonly username: string; readonly accessToken: string };

export interface SmtpServer {
  /** What the `Sealwax-Server` header and an identity call it. */
  readonly name: string;
  readonly label: string;
  readonly host: string;
  readonly port: number;
  readonly tls: TlsMode;
  /**
   * Whose account signs in: one that the relay holds, the signed-in user's own, or none. A user's
   * credentials go only to a server marked `user`.
   */
  readonly account: 'relay' | 'user' | 'none';
  /** Set when the account is the relay's. */
  readonly credentials: Credentials | null;
  /** Whether the administrator lets credentials cross an unencrypted link. */
  readonly allowUnencryptedAuth: boolean;
}

export function authorityOf({ host, port }: { host: string; port: number }): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
