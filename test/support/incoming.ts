import { randomBytes } from 'node:crypto';
import type { Original } from '@sealwax/shared/read/original';
import { readMessage } from '@sealwax/shared/read/read-message';
import { openKeyring } from '@sealwax/shared/security/keyring';

// Messages as other programs send them, put together with none of the code under test.

export const TEXT = 'Grüße aus Köln, 你好\n';
export const FILE = Buffer.from([0, 255, 10, 13, 10, 200]);
export const HEAD =
  'From: Ana <ana@example.org>\r\nTo: ada@example.org\r\nSubject: [...]\r\nMessage-ID: <1@example.org>\r\nMIME-Version: 1.0\r\n';

export function crlf(text: Uint8Array | string): string {
  return Buffer.from(text).toString().replace(/\r?\n/g, '\r\n');
}

export function multipart(type: string, ...parts: string[]): string {
  const boundary = randomBytes(8).toString('hex');
  const body = parts.map((part) => `--${boundary}\r\n${part}\r\n`).join('');
  return `Content-Type: multipart/${type}; boundary=${boundary}\r\n\r\n${body}--${boundary}--\r\n`;
}

export function plain(text: Uint8Array | string, parameters = ''): string {
  return `Content-Type: text/plain; charset=utf-8${parameters}\r\n\r\n${crlf(text)}`;
}

export const CONTENT = multipart(
  'mixed',
  plain(TEXT),
  `Content-Type: application/octet-stream; name*=utf-8''pl%C3%A4ne.bin\r\nContent-Transfer-Encoding: base64\r\n\r\n${FILE.toString('base64')}`,
);

/** With RFC 9788 header protection and a legacy display element. */
export const BUDGET =
  HEAD.replace('[...]', 'Budget') +
  'HP-Outer: Subject: [...]\r\n' +
  plain(`Subject: Budget\n\n${TEXT}`, '; hp=cipher; hp-legacy-display=1');

export function pgpEncrypted(armor: Uint8Array | string): string {
  return multipart(
    'encrypted; protocol="application/pgp-encrypted"',
    'Content-Type: application/pgp-encrypted\r\n\r\nVersion: 1',
    `Content-Type: application/octet-stream\r\n\r\n${crlf(armor)}`,
  );
}

export function pgpSigned(content: string, signature: Uint8Array): string {
  return multipart(
    'signed; protocol="application/pgp-signature"',
    content,
    `Content-Type: application/pgp-signature\r\n\r\n${crlf(signature)}`,
  );
}

/** Changes one byte of `TEXT`, even under base64, or else one of the ciphertext. */
export function withChangedByte(message: string): string {
  if (message.includes('Köln')) return message.replace('Köln', 'Kölm');
  // The armour's checksum is optional, and would give the change away too early.
  return message.replace(/^[\w+/]{64}\r?\n(?:[\w+/=]+\r?\n)+/m, (lines) => {
    const bytes = Buffer.from(lines.replace(/^=\S{4}/m, ''), 'base64');
    const at = bytes.includes('Köln') ? bytes.indexOf('Köln') : bytes.length - 40;
    bytes.writeUInt8(bytes.readUInt8(at) ^ 1, at);
    return bytes.toString('base64').replace(/.{1,64}/g, '$&\r\n');
  });
}

export type Reader = (message: Uint8Array | string) => Promise<Original>;

export async function readerWith(
  keys: readonly Uint8Array[],
  passphrase?: string,
): Promise<Reader> {
  const keyring = await openKeyring(keys, passphrase, { now: () => new Date(), randomBytes });
  return (message) =>
    readMessage(Buffer.from(message), { opener: (method) => keyring.opener(method) });
}

/** As in `decrypted valid`: the state of the encryption, then that of each signature. */
export function verdictOf({ protection }: Original): string {
  if (!protection) return 'unprotected';
  const signatures = protection.signatures.map(({ status, isSender }) =>
    status === 'valid' && !isSender ? 'stranger' : status,
  );
  return [protection.encryption.state, ...signatures].join(' ');
}
