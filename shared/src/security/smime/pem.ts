import { base64Size, writeBase64 } from '../../mime/base64';
import { utf8 } from '../../mime/bytes';
import { decodeBase64 } from '../../read/transfer-decoding';

export interface PemBlock {
  readonly label: string;
  readonly der: Uint8Array;
  /** The cipher and its IV, in a key encrypted the way of RFC 1423. */
  readonly encryption?: { readonly cipher: string; readonly iv: string };
}

/** RFC 7468 section 2. */
export function writePem(label: string, der: Uint8Array): string {
  const base64 = new Uint8Array(base64Size(der.length));
  writeBase64(der, base64);
  const body = new TextDecoder().decode(base64).replaceAll('\r\n', '');
  return `-----BEGIN ${label}-----\n${body.replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}

/** Forgives text between blocks, indents, quote marks and joined lines. */
export function pemBlocks(text: string): PemBlock[] {
  return text
    .split('-----BEGIN ')
    .slice(1)
    .map((block) => {
      const [label = '', body = ''] = block.split('-----', 2);
      const [header, cipher, iv] = /DEK-Info: ?([\w-]+),([\dA-F]+)/i.exec(body) ?? [];
      const start = header ? body.indexOf(header) + header.length : 0;
      const der = decodeBase64(utf8(body.slice(start)));
      return { label, der, encryption: cipher && iv ? { cipher, iv } : undefined };
    });
}

/** The bytes of a text that is known to hold one block. */
export function pemBytes(text: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(pemBlocks(text)[0]?.der ?? []);
}
