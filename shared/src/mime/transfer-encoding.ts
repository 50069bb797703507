import { LIMITS } from '../protocol/limits';
import {
  CR,
  ENCODED_LINE_LENGTH,
  isBlank,
  LF,
  PREFERRED_LINE_LENGTH,
  SPACE,
  startsWithFrom,
  TAB,
} from './bytes';

export const TRANSFER_ENCODINGS = ['7bit', '8bit', 'quoted-printable', 'base64'] as const;
export type TransferEncoding = (typeof TRANSFER_ENCODINGS)[number];

export interface ContentProfile {
  readonly length: number;
  readonly eightBit: number;
  readonly controls: number;
  readonly longestLine: number;
  /** It has a NUL, a bare CR or LF, or a line that SMTP cannot carry. */
  readonly binary: boolean;
  /** It has a line that servers are known to alter (RFC 3156 section 3). */
  readonly fragile: boolean;
}

export function profileContent(bytes: Uint8Array): ContentProfile {
  let [eightBit, controls, longestLine, lineStart] = [0, 0, 0, 0];
  let [binary, fragile] = [false, false];
  for (let index = 0; index <= bytes.length; index += 1) {
    const byte = bytes[index];
    if (byte === undefined || (byte === CR && bytes[index + 1] === LF)) {
      longestLine = Math.max(longestLine, index - lineStart);
      fragile ||= isBlank(bytes[index - 1]) || startsWithFrom(bytes, lineStart);
      index += 1;
      lineStart = index + 1;
    } else if (byte > 0x7f) {
      eightBit += 1;
    } else if ((byte < SPACE && byte !== TAB) || byte === 0x7f) {
      controls += 1;
      binary ||= byte === 0 || byte === CR || byte === LF;
    }
  }
  binary ||= longestLine > LIMITS.lineBytes;
  return { length: bytes.length, eightBit, controls, longestLine, binary, fragile };
}

/** Whether the content can be sent with no encoding and, if signed, still verify on arrival. */
function travelsUnencoded(profile: ContentProfile, signed: boolean): boolean {
  if (profile.binary) return false;
  if (!signed) return true;
  return profile.eightBit === 0 && !profile.fragile && profile.longestLine <= ENCODED_LINE_LENGTH;
}

/** No encoding where none is needed; else the readable one, unless it is clearly the larger. */
export function bestEncoding(profile: ContentProfile, signed: boolean): TransferEncoding {
  const escaped = profile.eightBit + profile.controls;
  const isPlain = escaped === 0 && profile.longestLine <= PREFERRED_LINE_LENGTH;
  if (isPlain && travelsUnencoded(profile, signed)) return '7bit';
  // An escape costs two bytes more, and base64 a third more. A few bytes are not worth legibility.
  return escaped * 2 <= profile.length / 3 + 16 ? 'quoted-printable' : 'base64';
}
