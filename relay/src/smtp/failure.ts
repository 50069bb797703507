import { authorityOf, urlSettingOf, type SmtpServer } from './server';
import { parseReply, type Transcript } from './transcript';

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

export function expectsTls(server: SmtpServer): string {
  return `The SMTP server at ${authorityOf(server)} expects TLS from the start, not STARTTLS. Try smtps:// in place of smtp:// in ${urlSettingOf(server)}.`;
}

function explainTls(detail: string, server: SmtpServer): string | undefined {
  const setting = urlSettingOf(server);
  if (
    server.tls === 'implicit' &&
    /wrong version number|packet length too long|record layer/i.test(detail)
  ) {
    return `does not speak TLS from the start, so it probably expects STARTTLS. Use smtp:// in place of smtps:// in ${setting}.`;
  }
  const alert = /alert ([a-z ]+)/.exec(detail)?.[1];
  if (alert && /certificate|unknown ca/.test(alert)) {
    return `wants a client certificate that it trusts (${alert}). Set certFile and keyFile for the server.`;
  }
  if (alert || /unsupported protocol/.test(detail)) {
    return `could not agree on TLS (${alert ?? 'unsupported protocol'}). It must speak TLS 1.2 or later, and may want a client certificate (certFile and keyFile).`;
  }
  if (/altnames|does not match certificate/i.test(detail)) {
    return `has a certificate for another name (${detail}). Put a name from the certificate in ${setting}.`;
  }
  if (/certificate (?:has expired|is not yet valid)/.test(detail)) {
    return `has a certificate that is out of date (${detail}). Renew it, or check this machine's clock.`;
  }
  if (/certificate/i.test(detail)) {
    return `has a certificate that cannot be trusted (${detail}). For a private CA, set the server's caFile or NODE_EXTRA_CA_CERTS to its file.`;
  }
  return undefined;
}

/** A server may finish the handshake without a client certificate, and object in a reply. */
export function certificateFix(reply: string): string | undefined {
  return /\bcert(?:ificate)?\b/i.test(reply)
    ? 'Set certFile and keyFile for the server, to a client certificate that it trusts.'
    : undefined;
}

function explainReply({ command, response }: ConnectionError, server: SmtpServer): string {
  const setting = urlSettingOf(server);
  if (/^(?:\* OK|\+OK|HTTP\/|SSH-)/.test(response ?? '')) {
    return `does not speak SMTP (${response}). Check the port in ${setting}: it is usually 587, or 465 with smtps://.`;
  }
  const certificate = certificateFix(response ?? '');
  // In answer to STARTTLS, it is the server's own certificate that is at fault.
  if (certificate && command !== 'STARTTLS')
    return `turned the connection away (${response}). ${certificate}`;
  const greetingFix = /^(?:EH|HE)LO$/.test(command ?? '')
    ? ' If it objects to the name in EHLO, set ehloName.'
    : '';
  if (server.tls === 'required' && (command === 'STARTTLS' || command === 'EHLO')) {
    const fix =
      greetingFix ||
      ` Use a port that has TLS, or on a trusted network put ?tls=none in ${setting}.`;
    return `would not start TLS (${response}). STARTTLS is required, so no password or mail was sent.${fix}`;
  }
  return `turned the connection away: ${response}${greetingFix && `.${greetingFix}`}`;
}

function explainSilence(error: ConnectionError, server: SmtpServer): string {
  const setting = urlSettingOf(server);
  if (error.code === 'ECONNREFUSED') {
    return `refused the connection. Check that it is running, and the port in ${setting}.`;
  }
  if (error.code === 'ABORT_ERR' || (error.code === 'ETIMEDOUT' && !error.timeoutType)) {
    return `did not answer. Check the port in ${setting} and the firewall; many networks block port 25.`;
  }
  if (error.timeoutType === 'GREETING_TIMEOUT') {
    return `took the connection but sent no greeting. Check the port in ${setting}.`;
  }
  return explainTls(error.message, server) ?? `could not be reached: ${error.message}.`;
}

/** Says why no session could be opened, and names the setting that is likely at fault. */
export function explainConnection(error: ConnectionError, server: SmtpServer): string {
  if (error.code === 'ENOTFOUND' || String(error.code).startsWith('EAI_')) {
    return `The name ${server.host} could not be looked up. Check the host in ${urlSettingOf(server)}.`;
  }
  const explain = error.response ? explainReply : explainSilence;
  return `The SMTP server at ${authorityOf(server)} ${explain(error, server)}`;
}

export function failureOf(
  stage: Stage,
  error: ConnectionError,
  server: SmtpServer,
  transcript: Transcript,
): SmtpFailure {
  if (error instanceof SmtpFailure) return error;
  const reply = parseReply(error.response ?? '');
  const code = reply.code >= 400 ? reply.code : 0;
  if (stage === 'connect') return new SmtpFailure(stage, code, explainConnection(error, server));
  const subject =
    stage === 'login' ? 'sign-in' : error.command === 'MAIL FROM' ? 'sender' : 'message';
  const cause = error.timeoutType ? 'it did not answer in time' : transcript.scrub(error.message);
  // Scrubbed before it is cut to length, which could leave the start of a long token.
  const { text } = parseReply(transcript.scrub(error.response ?? ''));
  const message = code
    ? `The SMTP server ${code >= 500 ? 'refused' : 'cannot yet take'} the ${subject}: ${code} ${text}`
    : `The connection to the SMTP server failed: ${cause}.`;
  return new SmtpFailure(stage, code, message);
}
