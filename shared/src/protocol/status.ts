import type { SenderGrant } from './sender-grant';

/** `none` exists only with the catcher. */
export type AuthMode = 'none' | 'smtp' | 'token' | 'oidc' | 'proxy';

/** Why a sign-in at a provider or proxy failed. The relay leads back to the app with `#sign-in=` and this. */
export type SignInFailure =
  'denied' | 'expired' | 'not-allowed' | 'provider' | 'unnamed' | 'unverified';

export interface ServerSupport {
  readonly smtpUtf8: boolean;
  readonly eightBitMime: boolean;
  /** The server's SIZE, if it names one. */
  readonly size: number | null;
  /** Delivery notifications (RFC 3461). */
  readonly dsn?: boolean;
  /** RFC 8689. */
  readonly requireTls?: boolean;
}

/** An outgoing server as the browser knows it: by name, never by host. */
export interface ServerStatus {
  readonly name: string;
  readonly label: string;
  readonly sizeLimit: number;
  /** Null while the server cannot be reached. */
  readonly supports: ServerSupport | null;
  /** Completes a recipient that has no domain. */
  readonly recipientDomain?: string;
}

/** The answer of `GET /api/status` and of a successful `POST /api/login`. */
export interface RelayStatus {
  readonly mode: 'catcher' | 'smtp';
  readonly auth: AuthMode;
  /** Null until signed in. */
  readonly user: string | null;
  /** The person's name, if the OpenID provider gave one. */
  readonly fullName?: string;
  /** Absent if the relay lets the user send as anyone. */
  readonly senders?: SenderGrant;
  /** Where a proxy that signs people in signs them out. */
  readonly signOutUrl?: string;
  /** In bytes: the relay's limit, or the server's if that is lower. */
  readonly sizeLimit: number;
  /** Null before sign-in, or while the server cannot be reached. */
  readonly supports: ServerSupport | null;
  /** The outgoing servers that an identity may choose from, the default first. */
  readonly servers?: readonly ServerStatus[];
}

export type LoginRequest =
  { readonly username: string; readonly password: string } | { readonly token: string };

/** One entry of `GET /api/caught`, newest first. Its bytes are at `GET /api/caught/ID`. */
export interface CaughtMessage {
  readonly id: string;
  readonly from: string;
  readonly to: readonly string[];
  /** As it is in the message, with any encoded words. Empty if there is none. */
  readonly subject: string;
  readonly size: number;
  /** Milliseconds since the epoch. */
  readonly receivedAt: number;
}
