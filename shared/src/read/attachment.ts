import mime from 'mime/lite';
import { getHeader } from '../draft/headers';
import { withCrlf } from '../mime/bytes';
import { decodeEncodedText, decodeHeaders, rawHeaders } from './decode-headers';
import type { Attachment, MimePart } from './original';
import { readParameters } from './parameters';
import type { Reading } from './reading';
import { safeFileName } from './safe-file-name';
import { base64End, decodedBody, transferEncodingOf } from './transfer-decoding';

/** The name that the sender gave the part; empty if none. */
export async function givenName(part: MimePart, reading: Reading): Promise<string> {
  const headers = await rawHeaders(part, reading);
  const read = (field: string, parameter: string): Promise<string> =>
    decodeEncodedText(readParameters(getHeader(headers, field)).get(parameter) ?? [], reading);
  return (await read('Content-Disposition', 'filename')) || read('Content-Type', 'name');
}

async function fileNameOf(part: MimePart, reading: Reading): Promise<string> {
  const given = await givenName(part, reading);
  const [message] = part.children;
  if (!message) {
    const extension =
      mime.getExtension(part.type) ??
      /^(?:image|audio|video)\/(?:x-)?(\w{3,4})$/.exec(part.type)?.[1] ??
      (part.type.startsWith('text/') ? 'txt' : 'bin');
    return safeFileName(given, `attachment.${extension}`);
  }
  const title = given || getHeader(await decodeHeaders(message, reading), 'Subject') || 'message';
  return safeFileName(`${title.replace(/\.eml$/i, '').replace(/[/\\]/g, '_')}.eml`, 'message.eml');
}

/** Lines travel with CRLF (RFC 2049 section 4), whatever line ends the message was saved with. */
function contentOf(part: MimePart, encoding: string): Uint8Array {
  const isBase64 = encoding === 'base64' && base64End(part.body.subarray(0, 1024)) > 0;
  const isLines = !isBase64 && encoding !== 'binary' && !part.body.includes(0);
  return decodedBody(isLines ? { ...part, body: withCrlf(part.body) } : part);
}

export async function attachmentOf(part: MimePart, reading: Reading): Promise<Attachment> {
  const filename = await fileNameOf(part, reading);
  const encoding = transferEncodingOf(part);
  if (encoding === 'base64' && base64End(part.body) < part.body.length) {
    reading.warnings.add(`“${filename}” is not properly encoded, and may be damaged.`);
  }
  const { charset } = part.parameters;
  return {
    filename,
    type: part.type,
    ...(charset ? { charset } : {}),
    bytes: contentOf(part, encoding),
  };
}
