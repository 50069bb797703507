import type { ServerSupport } from '@sealwax/shared/protocol/status';

/** Each EHLO keyword with its parameters, in upper case (RFC 5321 section 4.1.1.1). */
export type Extensions = ReadonlyMap<string, readonly string[]>;

/** `lines` are those of the EHLO reply after the first. Old servers write `AUTH=LOGIN`. */
export function readExtensions(lines: readonly string[]): Extensions {
  const extensions = new Map<string, string[]>();
  for (const line of lines) {
    const [keyword = '', ...parameters] = line.toUpperCase().split(/[\s=]+/);
    extensions.set(keyword, [...new Set([...(extensions.get(keyword) ?? []), ...parameters])]);
  }
  return extensions;
}

export function supportOf(extensions: Extensions, encrypted: boolean): ServerSupport {
  return {
    smtpUtf8: extensions.has('SMTPUTF8'),
    eightBitMime: extensions.has('8BITMIME'),
    size: Number(extensions.get('SIZE')?.[0]) || null,
    dsn: extensions.has('DSN'),
    // RFC 8689 section 4.1: it counts only inside TLS.
    requireTls: encrypted && extensions.has('REQUIRETLS'),
  };
}
