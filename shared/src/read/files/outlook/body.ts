import { decompressRTF } from '@kenjiuno/decompressrtf';
import { codePageOf, ID, integerOf, textOf, viewOf, type OutlookMessage } from './properties';
import { readRtf } from './rtf';

const RTF_HEADER_BYTES = 16;

function unpackRtf(packed: Uint8Array): Uint8Array {
  // The library trusts the stated length, and would read on past the end.
  if (packed.length < RTF_HEADER_BYTES || viewOf(packed).getUint32(0, true) > packed.length) {
    throw new RangeError('The RTF body is cut short.');
  }
  return Uint8Array.from(decompressRTF(packed as unknown as number[]));
}

/** Either form may be empty. RTF is read only where there is nothing else. */
export function bodyOf(message: OutlookMessage): { text: string; html: string } {
  const { properties } = message;
  const codePage = codePageOf(message);
  const text = textOf(properties, codePage, ID.text);
  const html = textOf(properties, integerOf(properties, ID.internetCodePage) ?? codePage, ID.html);
  const rtf = properties.get(ID.rtf);
  if (text || html || !rtf) return { text, html };
  const { kind, content } = readRtf(unpackRtf(rtf.bytes));
  return { text, html, [kind]: content };
}
