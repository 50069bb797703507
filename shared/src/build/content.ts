import { UNKNOWN_TYPE } from '../draft/media-type';
import { utf8, withCrlf } from '../mime/bytes';
import { encodeFlowed } from '../mime/flowed';
import type { Content } from '../mime/leaf';
import { bestEncoding, profileContent, type TransferEncoding } from '../mime/transfer-encoding';

export interface TextOptions {
  readonly signed: boolean;
  /** Undefined to keep every line as it is. */
  readonly flowedWidth?: number;
}

/** RFC 2046 section 5.2.1: an enclosed message cannot be encoded, so some must go as plain data. */
function messageContent(bytes: Uint8Array, signed: boolean): Content | undefined {
  if (!/^[!-9;-~]+:/.test(String.fromCharCode(...bytes.subarray(0, 100)))) return undefined;
  const canonical = withCrlf(bytes);
  const profile = profileContent(canonical);
  // Long lines and blanks at line ends are in most real mail, and too small a risk to hide it for.
  if (profile.binary || (signed && profile.eightBit > 0)) return undefined;
  const encoding = profile.eightBit > 0 ? '8bit' : '7bit';
  return { type: 'message/rfc822', encoding, bytes: canonical };
}

/** A charset is named only when it is certain; a wrong label is worse than none. */
function charsetOf(bytes: Uint8Array): string | undefined {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  if (mark === 0xfffe || mark === 0xfeff) return 'utf-16';
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'utf-8';
  } catch {
    return undefined;
  }
}

function isComposite(type: string): boolean {
  return /^(?:message|multipart)\//.test(type);
}

/** Always base64, even for text: no other encoding keeps a file's line ends on every system. */
export function fileContent(type: string, bytes: Uint8Array, signed: boolean): Content {
  const enclosed = type === 'message/rfc822' ? messageContent(bytes, signed) : undefined;
  if (enclosed) return enclosed;
  const charset = type.startsWith('text/') ? charsetOf(bytes) : undefined;
  return {
    type: isComposite(type) ? UNKNOWN_TYPE : type,
    parameters: { charset },
    encoding: 'base64',
    bytes,
  };
}

/** Text that was typed into the body. */
export function typedContent(type: string, typed: string, options: TextOptions): Content {
  const { signed, flowedWidth } = options;
  if (!type.startsWith('text/')) return fileContent(type, utf8(typed), signed);
  const text = typed.replace(/\r\n?/g, '\n');
  const flowed = flowedWidth === undefined ? undefined : encodeFlowed(text, flowedWidth);
  const bytes = withCrlf(utf8(flowed?.text ?? text));
  const parameters = {
    charset: 'utf-8',
    format: flowed && 'flowed',
    delsp: flowed?.delSp ? 'yes' : undefined,
  };
  return { type, parameters, encoding: bestEncoding(profileContent(bytes), signed), bytes };
}

/** A wish for 7bit or 8bit is granted only where the content would arrive unharmed. */
export function withEncoding(
  content: Content,
  wish: TransferEncoding | undefined,
  signed: boolean,
): Content {
  if (!wish || content.type === 'message/rfc822') return content;
  if (wish === 'base64' || wish === 'quoted-printable') return { ...content, encoding: wish };
  const { binary, eightBit } = profileContent(content.bytes);
  const isSafe = !signed && !binary && (wish === '8bit' || eightBit === 0);
  return isSafe ? { ...content, encoding: wish } : content;
}
