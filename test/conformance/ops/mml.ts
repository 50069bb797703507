import { getHeader } from '@sealwax/shared/draft/headers';
import { givenName } from '@sealwax/shared/read/attachment';
import { decodeText } from '@sealwax/shared/read/charset/decode-text';
import { decodeHeaders } from '@sealwax/shared/read/decode-headers';
import type { MimePart } from '@sealwax/shared/read/original';
import { decodedBody, parseMime } from '@sealwax/shared/read/parse-mime';
import { decodeFlowed } from '@sealwax/shared/read/text/flowed';
import type { Op } from '../op';
import { build } from './build';

async function contentOf(part: MimePart): Promise<object> {
  const { type, parameters, children, body } = part;
  if (children.length > 0) return { children: await Promise.all(children.map(describePart)) };
  if (type === 'message/external-body')
    return { external: { ...parameters, type: parseMime(body).type } };
  const decoded = await decodeText(decodedBody(part), parameters.charset);
  const text = decoded.text.replaceAll('\r\n', '\n');
  const isFlowed = parameters.format === 'flowed';
  return { text: isFlowed ? decodeFlowed(text, parameters.delsp === 'yes') : text };
}

export async function describePart(part: MimePart): Promise<object> {
  const reading = { warnings: new Set<string>() };
  const headers = await decodeHeaders(part, reading);
  const disposition = getHeader(headers, 'Content-Disposition')?.split(';')[0] ?? null;
  return {
    type: part.type,
    disposition,
    filename: (disposition && (await givenName(part, reading))) || null,
    description: getHeader(headers, 'Content-Description') ?? null,
    ...(await contentOf(part)),
  };
}

export const mml: Op = async (input, settings) => {
  // Emacs flows only text that has hard newlines, which a buffer given as a string cannot have.
  const built = await build(input, { ...settings, flowed: false });
  const [{ raw }] = (built as { submissions: [{ raw: string }] }).submissions;
  return describePart(parseMime(Buffer.from(raw, 'base64')));
};
