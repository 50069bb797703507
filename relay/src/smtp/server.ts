import { isIPv6 } from 'node:net';
import type { SecureContext } from 'node:tls';
import type { Timeouts } from './timeouts';

export type TlsMode = 'implicit' | 'required' | 'opportunistic' | 'none';

export type Credentials =
  | { readonly username: string; readonly password: string }
  /** For XOAUTH2. */
  | { readonly username: string; readonly accessToken: string };

export const MECHANISMS = ['PLAIN', 'LOGIN', 'CRAM-MD5', 'XOAUTH2'] as const;
export type Mechanism = (typeof MECHANISMS)[number];

/** How the relay gets access tokens for an account of its own (RFC 6749 sections 4.4 and 6). */
export interface OAuth2Account {
  readonly username: string;
  readonly tokenUrl: string;
  readonly clientId: string;
  readonly clientSecret?: string;
  /** Without it, the client's own credentials are the grant. */
  readonly refreshToken?: string;
  readonly scope?: string;
}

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
  /** The relay's account is either this or `oauth2`. */
  readonly credentials: Credentials | null;
  readonly oauth2?: OAuth2Account;
  /** The only mechanism to try. */
  readonly mechanism?: Mechanism;
  /** Whether the administrator lets credentials cross an unencrypted link. */
  readonly allowUnencryptedAuth: boolean;
  /** Holds a private CA, a client certificate or both. */
  readonly secureContext?: SecureContext;
  readonly ehloName?: string;
  /** Completes a recipient that has no domain. */
  readonly recipientDomain?: string;
  /** Replaces every message's envelope sender. */
  readonly envelopeFrom?: string;
  readonly timeouts?: Partial<Timeouts>;
  /** Where its URL is set, for messages that name a fix. */
  readonly urlSetting?: string;
}

export function authorityOf({ host, port }: { host: string; port: number }): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export function urlSettingOf({ urlSetting }: SmtpServer): string {
  return urlSetting ?? 'SEALWAX_SMTP_URL';
}
