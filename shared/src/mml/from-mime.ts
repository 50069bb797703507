import type { DraftFile } from '../draft/draft';
import { uniqueFileName } from '../draft/files';
import { getHeader } from '../draft/headers';
import { mediaTypeOf } from '../draft/media-type';
import type { Environment } from '../environment';
import { randomToken } from '../mime/multipart';
import { attachmentOf, givenName } from '../read/attachment';
import { decodeEncodedText, decodeHeaders } from '../read/decode-headers';
import type { MimePart, Original } from '../read/original';
import { readParameters } from '../read/parameters';
import { decodedBody, parseMime } from '../read/parse-mime';
import { partText } from '../read/part-text';
import { decodeContent, type Reading } from '../read/reading';
import type { Carried } from '../respond/forward/carried-files';
import { DATE_OPTIONS, optionFault, TYPE_PARAMETERS, type TagKind } from './options';
import { quoteMml } from './quote';
import { formatTag } from './tag';

type Options = Readonly<Record<string, string | undefined>>;

interface Conversion {
  readonly environment: Environment;
  readonly reading: Reading;
  readonly files: DraftFile[];
  readonly contents: Map<string, Uint8Array>;
  readonly notes: Set<string>;
  /** Only the first text is prose. Any later one keeps a tag, so that two never run together. */
  hasProse: boolean;
}

const VERSIONS =
  'This message holds several versions of its text, and readers show only one. Change each of them, or delete all but one.';
const SIGNATURE_LOST = 'The signature on a part of the original does not carry over.';

/** Whatever the build would refuse is left out, so that another program's slip stops no send. */
function element(kind: TagKind, options: Options, content = ''): string {
  const valid = Object.entries(options).filter(
    (entry): entry is [string, string] =>
      entry[1] !== undefined && entry[1].length < 1000 && !optionFault(kind, entry[0], entry[1]),
  );
  return `${formatTag(kind, Object.fromEntries(valid))}\n${content}<#/${kind}>\n`;
}

/** Only parameters are taken that describe content: a stranger's cannot ask for a file or a key. */
async function optionsOf(part: MimePart, kind: TagKind, reading: Reading): Promise<Options> {
  const headers = await decodeHeaders(part, reading);
  const disposition = getHeader(part.headers, 'Content-Disposition');
  const options: Record<string, string | undefined> = {
    type: kind === 'multipart' ? part.type.slice('multipart/'.length) : part.type,
    disposition: /\w+/.exec(disposition ?? '')?.[0].toLowerCase(),
    description: getHeader(headers, 'Content-Description'),
    id: getHeader(part.headers, 'Content-ID')?.replace(/[<>]/g, ''),
  };
  for (const name of TYPE_PARAMETERS[kind]) options[name] = part.parameters[name];
  for (const [name, value] of readParameters(disposition)) {
    if (DATE_OPTIONS.includes(name)) options[name] = await decodeEncodedText(value, reading);
  }
  return options;
}

async function fileElement(part: MimePart, options: Options, to: Conversion): Promise<string> {
  const { filename, type, charset, bytes } = await attachmentOf(part, to.reading);
  const name = uniqueFileName(filename, to.files);
  const id = randomToken(to.environment);
  to.files.push({ id, name, type: mediaTypeOf(name, type), size: bytes.length });
  // A view would take the whole message with it into storage.
  to.contents.set(id, new Uint8Array(bytes));
  const sentName = (await givenName(part, to.reading)) ? filename : '';
  return element('part', {
    ...options,
    name: undefined,
    filename: name,
    'recipient-filename': sentName === name ? undefined : sentName,
    charset,
  });
}

async function leafElement(part: MimePart, to: Conversion): Promise<string> {
  const { type, parameters } = part;
  const options = await optionsOf(part, 'part', to.reading);
  const isFile = options.disposition === 'attachment' || (await givenName(part, to.reading));
  if (isFile || !type.startsWith('text/')) return fileElement(part, options, to);

  const text =
    type === 'text/plain'
      ? await partText(part, to.reading)
      : (await decodeContent(decodedBody(part), parameters.charset, to.reading)).text;
  const content = quoteMml(text.replace(/\r\n?/g, '\n'));
  const isBare = type === 'text/plain' && !options.description && !options.id;
  if (to.hasProse || !isBare || text.trim() === '')
    return element('part', { ...options, delsp: undefined }, content);
  to.hasProse = true;
  return content;
}

async function externalElement(part: MimePart, { reading }: Conversion): Promise<string> {
  const { type, headers, body, parameters } = parseMime(part.body);
  const id = getHeader(headers, 'Content-ID')?.replace(/[<>]/g, '');
  const options = { ...(await optionsOf(part, 'external', reading)), type, id };
  const text = new TextDecoder().decode(body).replaceAll('\r\n', '\n');
  return element('external', { ...options, charset: parameters.charset }, quoteMml(text));
}

async function convertAll(parts: readonly MimePart[], to: Conversion): Promise<string> {
  let body = '';
  for (const part of parts) body += await convert(part, to);
  return body;
}

async function convert(part: MimePart, to: Conversion): Promise<string> {
  const { type, children } = part;
  const [first] = children;
  if (type === 'message/external-body') return externalElement(part, to);
  // An enclosed message stays a file, so that its bytes and any signature in it are kept.
  if (!first || !type.startsWith('multipart/')) return leafElement(part, to);
  if (type === 'multipart/signed') {
    to.notes.add(SIGNATURE_LOST);
    return convert(first, to);
  }
  if (type === 'multipart/alternative' && children.length > 1) to.notes.add(VERSIONS);
  const options = await optionsOf(part, 'multipart', to.reading);
  return element('multipart', options, await convertAll(children, to));
}

function leavesOf(part: MimePart): MimePart[] {
  const isGroup = part.type.startsWith('multipart/') && part.children.length > 0;
  return isGroup ? part.children.flatMap(leavesOf) : [part];
}

/** The charset that the user chose for the original, if it is not the one that its label gives. */
async function chosenCharset({ root, charset }: Original): Promise<string | undefined> {
  const part = leavesOf(root).find(({ type }) => type === 'text/plain');
  if (!part || /^attachment/i.test(getHeader(part.headers, 'Content-Disposition') ?? ''))
    return undefined;
  const reading: Reading = { warnings: new Set() };
  await partText(part, reading);
  return reading.textCharset === charset || charset === 'utf-8' ? undefined : charset;
}

/**
 * A message's part tree as a draft's body and files. Undefined where the tree is not what a reader
 * sees: it is a protective wrapper, is broken, or is packed into a winmail.dat.
 */
export async function mimeToMml(
  original: Original,
  environment: Environment,
): Promise<(Carried & { readonly notes: readonly string[] }) | undefined> {
  const { root, protection } = original;
  const isOpaque = leavesOf(root).some(({ type }) => /^multipart\/|ms-tnef$/.test(type));
  if (protection || isOpaque || root.type === 'text/plain') return undefined;
  const to: Conversion = {
    environment,
    reading: { warnings: new Set(), charset: await chosenCharset(original) },
    files: [],
    contents: new Map(),
    notes: new Set(),
    hasProse: false,
  };
  // The build puts several parts, or a lone file, into multipart/mixed by itself.
  const [first, second] = root.type === 'multipart/mixed' ? root.children : [];
  const isImplied = second ?? (first && (await givenName(first, to.reading)));
  const body = await convertAll(isImplied ? root.children : [root], to);
  return { body, files: to.files, contents: to.contents, notes: [...to.notes] };
}
