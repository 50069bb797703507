import { MailError } from '../mail-error';
import { CR, LF, SPACE, utf8 } from '../mime/bytes';
import { decodeOnPlatform, hasUtf8Mark, utf16Form, WESTERN } from './charset/platform';
import { colonOfField, lineEnd, plainHeader, splitHeaderBlock } from './header-block';
import { areMailHeaders } from './mail-headers';

const ADVICE =
  'Save the message as an .eml file, or copy its source (“Show original”), and open that.';

const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-/, 'a PDF document'],
  [/^PK\p{Cc}{2}/u, 'a zip archive or an Office document'],
  [/^(?:.PNG|GIF8[79]a|ÿØÿ|RIFF.{4}WEBP|.{4}ftyp(?:hei|avif)|<svg)/s, 'an image'],
  [/^!BDN/, 'a whole Outlook mailbox (.pst)'],
  [/^ÐÏ.à/, 'an Office document'],
  [/^(?:\p{Cc}‹|Rar!|7z¼|BZh\d|ý7zXZ)/u, 'a compressed archive'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^<(?:!doctype html|html|head|body|div|meta)/i, 'a web page'],
  [/^BEGIN:VCARD/i, 'a contact card'],
  [/^BEGIN:VCALENDAR/i, 'a calendar file'],
  [/^-----BEGIN /, 'a key, a certificate or a bare block of encrypted text'],
];

/** For files with CR alone, or with the CR CR LF of a second conversion to Windows line ends. */
function repairLineEnds(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte === CR || byte === LF);
  if (bytes[first] !== CR || bytes[first + 1] === LF) return bytes;
  const isDoubled = bytes[first + 1] === CR && bytes[first + 2] === LF;
  const output = new Uint8Array(bytes.length * 2);
  let length = 0;
  for (let index = 0; index < bytes.length; index += 1) {
    const byte = bytes[index] ?? 0;
    if (isDoubled && byte === CR && bytes[index + 1] === CR && bytes[index + 2] === LF) continue;
    output[length++] = byte;
    if (!isDoubled && byte === CR && bytes[index + 1] !== LF) output[length++] = LF;
  }
  return output.slice(0, length);
}

function withoutLeadingSpace(bytes: Uint8Array): Uint8Array {
  let start = 0;
  for (;;) {
    if (bytes[start] === 0xef && hasUtf8Mark(bytes.subarray(start))) start += 3;
    else if ((bytes[start] ?? Infinity) <= SPACE) start += 1;
    else return bytes.subarray(start);
  }
}

function notMail(bytes: Uint8Array, kind: string | undefined): MailError {
  if (bytes.length === 0) return new MailError('not-mail', `This is empty. ${ADVICE}`);
  const cause = kind
    ? `This is ${kind}, not a mail message.`
    : 'This is not a mail message: it does not start with headers such as From and Subject.';
  return new MailError('not-mail', `${cause} ${ADVICE}`);
}

/** Undoes what saving and copying do to a message, and refuses what is no message. */
export function unwrapMessage(file: Uint8Array): { bytes: Uint8Array; savedAsUnicode: boolean } {
  const wide = utf16Form(file);
  const content = withoutLeadingSpace(wide ? utf8(decodeOnPlatform(file, wide)) : file);
  const start = decodeOnPlatform(content.subarray(0, 32), WESTERN);
  const kind = OTHER_FILES.find(([pattern]) => pattern.test(start))?.[1];
  if (kind) throw notMail(content, kind);

  let bytes = repairLineEnds(content);
  if (/^>?From /.test(start) && colonOfField(bytes, 0) === -1) {
    bytes = withoutLeadingSpace(bytes.subarray(lineEnd(bytes, 0)));
  }
  if (!areMailHeaders(splitHeaderBlock(bytes).fields.map(plainHeader))) {
    throw notMail(content, undefined);
  }
  return { bytes, savedAsUnicode: wide !== undefined || hasUtf8Mark(file) };
}
