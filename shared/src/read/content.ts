import { getHeader } from '../draft/headers';
import { attachmentOf, givenName } from './attachment';
import { utf8OrWestern } from './charset/platform';
import { decodeHeaders } from './decode-headers';
import type { Attachment, MimePart } from './original';
import { isCutOff } from './parse-mime';
import { partText } from './part-text';
import type { Reading } from './reading';
import { transferEncodingOf } from './transfer-decoding';

export interface Content {
  readonly text: string;
  readonly attachments: readonly Attachment[];
}

export const NOTHING: Content = { text: '', attachments: [] };
/** In order of preference among alternatives. */
const BODY_TYPES = ['text/plain', 'text/html', 'text/enriched', 'text/richtext'];
const OTHER_TEXT =
  /^(?:text\/(?:markdown|rfc822-headers|x-(?:diff|patch))|message\/(?:global-)?(?:delivery-status|disposition-notification|feedback-report|headers)|application\/pgp)$/;
const SIGNATURE = /^application\/(?:x-)?(?:pgp|pkcs7)-signature$/;
const SHOWN_HEADERS = ['From', 'Date', 'Subject', 'To', 'Cc'];

function dispositionOf(part: MimePart): string | undefined {
  return /\w+/.exec(getHeader(part.headers, 'Content-Disposition') ?? '')?.[0].toLowerCase();
}

function combine(contents: readonly Content[]): Content {
  const texts = contents.map(({ text }) => text).filter((text) => text.trim() !== '');
  const ended = (text: string, index: number): string =>
    index === texts.length - 1 || text.endsWith('\n') ? text : `${text}\n`;
  return {
    text: texts.map(ended).join('\n'),
    attachments: contents.flatMap((one) => one.attachments),
  };
}

function rank(part: MimePart): number {
  const [first] = part.children;
  if (first) return rank(first);
  return BODY_TYPES.includes(part.type) ? BODY_TYPES.indexOf(part.type) : BODY_TYPES.length;
}

/** The plainest version that says anything, and the files of all: Apple Mail puts them in the HTML one. */
async function readAlternatives(parts: readonly MimePart[], reading: Reading): Promise<Content> {
  let text = '';
  const contents: Content[] = [];
  for (const part of parts.toSorted((a, b) => rank(a) - rank(b))) {
    const content = await contentOf(part, reading, text === '');
    if (content.text.trim() !== '') text = content.text;
    contents.push(content);
  }
  return { text, attachments: contents.flatMap((content) => content.attachments) };
}

async function readMultipart(
  part: MimePart,
  reading: Reading,
  wantsText: boolean,
): Promise<Content> {
  const { type, children, parameters } = part;
  if (isCutOff(part))
    reading.warnings.add('The message stops before its end, so its last part may be incomplete.');
  if (type === 'multipart/alternative' && wantsText) return readAlternatives(children, reading);
  // RFC 2387 section 3.2.
  const start = children.find(
    ({ headers }) => parameters.start && getHeader(headers, 'Content-ID') === parameters.start,
  );
  const ordered = start ? [start, ...children.filter((child) => child !== start)] : children;
  const contents: Content[] = [];
  for (const child of ordered) {
    if (type === 'multipart/signed' && SIGNATURE.test(child.type)) continue;
    if (type === 'multipart/appledouble' && child.type === 'application/applefile') continue;
    const isResource =
      type === 'multipart/related' &&
      contents.length > 0 &&
      child.children.length === 0 &&
      getHeader(child.headers, 'Content-ID') !== undefined;
    contents.push(
      isResource ? await asFile(child, reading) : await contentOf(child, reading, wantsText),
    );
  }
  return combine(contents);
}

async function asFile(part: MimePart, reading: Reading): Promise<Content> {
  return reading.isEnclosed
    ? NOTHING
    : { text: '', attachments: [await attachmentOf(part, reading)] };
}

async function enclosedText(message: MimePart, reading: Reading): Promise<string> {
  const headers = await decodeHeaders(message, reading);
  const lines = SHOWN_HEADERS.flatMap((name) => {
    const value = getHeader(headers, name);
    return value ? [`${name}: ${value}\n`] : [];
  });
  const { text } = await contentOf(message, { ...reading, isEnclosed: true });
  return `-------- Enclosed message --------\n${lines.join('')}\n${text}`;
}

/** The text that a reader would see in a part, and the files that it holds. */
export async function contentOf(
  part: MimePart,
  reading: Reading,
  wantsText = true,
): Promise<Content> {
  const { type } = part;
  const [first] = part.children;
  const isMultipart = type.startsWith('multipart/');
  const disposition = dispositionOf(part);
  if (isMultipart && first) return readMultipart(part, reading, wantsText);
  if (first) {
    const text =
      disposition === 'attachment' || !wantsText ? '' : await enclosedText(first, reading);
    return { ...(await asFile(part, reading)), text };
  }
  if (isMultipart && part.body.length > 0)
    reading.warnings.add(
      'The parts of the message could not be told apart, so they are shown as they stand.',
    );
  // The block has its own name and is unpacked along with those in the text.
  if (transferEncodingOf(part).includes('uue') && /^begin [0-7]{3}/m.test(utf8OrWestern(part.body)))
    return { ...NOTHING, text: await partText(part, reading) };

  const isText = isMultipart || BODY_TYPES.includes(type) || OTHER_TEXT.test(type);
  if (!isText || disposition === 'attachment') return asFile(part, reading);
  const isNamed = (await givenName(part, reading)) !== '';
  const isShown =
    wantsText && (!isNamed || disposition === 'inline' || reading.textCharset === undefined);
  const text = isShown ? await partText(part, reading) : '';
  return { ...(isNamed ? await asFile(part, reading) : NOTHING), text };
}
