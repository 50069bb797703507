import { authorityOf, type SmtpServer } from './server';

export type Stage = 'connect' | 'login' | 'send';

/** Something that the server or the network did, in plain words. */
export class SmtpFailure extends Error {
  override readonly name = 'SmtpFailure';

  constructor(
    readonly stage: Stage,
    /** The reply code, or 0 if the server gave none. */
    readonly code: number,
    message: string,
    readonly permanent = code >= 500,
  ) {
    super(message);
  }
}

export interface ConnectionError extends Error {
  readonly code?: string | number | undefined;
  readonly command?: string | undefined;
  readonly response?: string | undefined;
  readonly timeoutType?: string | undefined;
}

/** Says why no session could be opened, and names the setting that is likely at fault. */
export function explainConnection(error: ConnectionError, server: SmtpServer): string {
  const name = `The SMTP server at ${authorityOf(server)}`;
  const detail = error.response ?? error.message;
  if (error.code === 'EDNS') {
    return `The name ${server.host} could not be looked up. Check the host in SEALWAX_SMTP_URL.`;
  }
  if (/ECONNREFUSED/.test(detail)) {
    return `${name} refused the connection. Check that it is running, and the port in SEALWAX_SMTP_URL.`;
  }
  if (
    server.tls === 'implicit' &&
    /wrong version number|packet length too long|record layer/i.test(detail)
  ) {
    return `${name} does not speak TLS from the start, so it probably expects STARTTLS. Use smtp:// in place of smtps:// in SEALWAX_SMTP_URL.`;
  }
  if (server.tls !== 'implicit' && error.timeoutType === 'GREETING_TIMEOUT') {
    return `${name} sent no greeting, so it may expect TLS from the start. Try smtps:// in place of smtp:// in SEALWAX_SMTP_URL.`;
  }
  if (server.tls === 'required' && (error.command === 'STARTTLS' || error.command === 'EHLO')) {
    return `${name} would not start TLS (${detail}). STARTTLS is required, so no password or mail was sent.`;
  }
  if (!error.response && /certificate|altnames/i.test(detail)) {
    return `${name} has a certificate that cannot be trusted (${detail}). Check the host name; for a private CA, set NODE_EXTRA_CA_CERTS to its file.`;
  }
  if (error.response) return `${name} turned the connection away: ${detail}`;
  return `${name} could not be reached: ${detail}.`;
}
