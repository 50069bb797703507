import { isIPv6 } from 'node:net';

export type TlsMode = 'implicit' | 'required' | 'opportunistic' | 'none';

export interface Credentials {
  readonly username: string;
  readonly password: string;
}

export interface SmtpServer {
  readonly host: string;
  readonly port: number;
  readonly tls: TlsMode;
  readonly credentials: Credentials | null;
}

export function authorityOf({ host, port }: { host: string; port: number }): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
