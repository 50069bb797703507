import { decodeOnPlatform, utf8OrWestern, WESTERN } from './charset/platform';
import type { MimePart } from './original';
import { decodeContent, noteDoubt, type Reading } from './reading';
import { enrichedToText } from './text/enriched';
import { decodeFlowed } from './text/flowed';
import { base64End, decodedBody, transferEncodingOf } from './transfer-decoding';

/** Pasted logs carry these, and dropping only the escape character would leave the rest. */
const TERMINAL_COLOUR = /[^\P{Cc}\t\n]\[[\d;]*m/gu;

function charsetInHtml(bytes: Uint8Array): string | undefined {
  const start = decodeOnPlatform(bytes.subarray(0, 2048), WESTERN);
  return /<meta[^<>]*charset=["']?(?!utf-16|unicode)([\w-]+)/i.exec(start)?.[1];
}

/** What a list appended to a base64 body without encoding it. */
function footerOf(part: MimePart): string {
  const end = transferEncodingOf(part) === 'base64' ? base64End(part.body) : 0;
  return end === 0 ? '' : utf8OrWestern(part.body.subarray(end));
}

/** One text part as plain text with `\n` line ends. */
export async function partText(part: MimePart, reading: Reading): Promise<string> {
  const { type, parameters } = part;
  const bytes = decodedBody(part);
  const label = parameters.charset ?? (type === 'text/html' ? charsetInHtml(bytes) : undefined);
  const decoded = await decodeContent(bytes, label, reading);
  reading.textCharset ??= decoded.charset;
  const content = noteDoubt(reading, 'The text', decoded);
  const footer = footerOf(part);
  const text = (footer ? `${content.trimEnd()}\n${footer}` : content)
    .replace(/\r{0,2}\n|\r/g, '\n')
    .replace(TERMINAL_COLOUR, '')
    .replace(/^\uFEFF|[^\P{Cc}\t\n\f]/gu, '');

  if (type === 'text/html') {
    const converted = (await import('./text/html')).htmlToText(text);
    if (!converted.isComplete) {
      reading.warnings.add(
        'Some of the HTML is nested too deeply to be read. “[…]” marks the place.',
      );
    }
    return converted.text;
  }
  if (type === 'text/enriched' || type === 'text/richtext') return enrichedToText(text);
  if (parameters.format?.toLowerCase() !== 'flowed') return text;
  return decodeFlowed(text, parameters.delsp?.toLowerCase() === 'yes');
}
