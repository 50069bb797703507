import { formatAddressList } from '../address/format';
import { isAddressHeader, onOneLine, quote, type Mailbox } from '../address/mailbox';
import { parseAddressList, type ListEntry } from '../address/parse-list';
import type { Header } from '../draft/draft';
import { decodeText } from './charset/decode-text';
import { validUtf8 } from './charset/platform';
import { ENCODED_WORD, joinBytes, splitEncodedWords, type EncodedText } from './encoded-text';
import { splitHeaderBlock, unfolded, type RawField } from './header-block';
import type { MimePart } from './original';
import { decodeContent, noteDoubt, type Reading } from './reading';

/** RFC 2047 section 5: what looks like an encoded word in these is not one. */
const VERBATIM = /^(?:(?:resent-)?message-id|references|content-(?:type|id|disposition))$/i;

export async function decodeEncodedText(text: EncodedText, reading: Reading): Promise<string> {
  let decoded = '';
  for (const piece of text) {
    decoded +=
      typeof piece === 'string'
        ? piece
        : noteDoubt(reading, 'A header', await decodeText(joinBytes(piece.chunks), piece.charset));
  }
  return onOneLine(decoded).replaceAll('\uFEFF', '').trim();
}

/** The part's headers, unfolded, with raw 8-bit text read in the charset that fits. */
export async function rawHeaders(part: MimePart, reading: Reading): Promise<Header[]> {
  const { fields } = splitHeaderBlock(part.source);
  const isLegacy = ({ value }: RawField): boolean =>
    value.includes(0x1b) || validUtf8(value) === undefined;
  const legacy = fields.filter(isLegacy);
  if (legacy.length === 0) return [...part.headers];

  // Guessing from all of them at once has more to go on. None holds an empty line.
  const hint = part.parameters.charset ?? reading.textCharset;
  const all = joinBytes(legacy.flatMap(({ value }) => [value, Uint8Array.of(10, 10)]));
  const decoded = await decodeContent(all, /^utf/i.test(hint ?? '') ? undefined : hint, reading);
  const values = noteDoubt(reading, 'A header', decoded).split(/\n{2,}/);
  let next = 0;
  return fields.map((field) => ({
    name: field.name,
    value: unfolded((isLegacy(field) ? values[next++] : validUtf8(field.value)) ?? ''),
  }));
}

/** Splits before it decodes, so that a comma within an encoded name parts nothing. */
async function decodeAddresses(value: string, reading: Reading): Promise<string> {
  const decode = (text: string): Promise<string> =>
    decodeEncodedText(splitEncodedWords(text), reading);
  const named = async ({ name, address }: Mailbox): Promise<Mailbox> => ({
    name: await decode(name),
    address,
  });
  const decodeEntry = async (entry: ListEntry): Promise<ListEntry> => {
    if (entry.kind === 'mailbox') return { ...entry, mailbox: await named(entry.mailbox) };
    if (entry.kind === 'invalid') return { ...entry, text: await decode(entry.text) };
    return {
      ...entry,
      name: await decode(entry.name),
      members: await Promise.all(entry.members.map(named)),
    };
  };
  // Some mailers leave punctuation bare inside a Q word.
  const guarded = value.replace(ENCODED_WORD, (word) =>
    word.replace(/[,;:"()<>@[\]\\]/g, (mark) => `=${mark.charCodeAt(0).toString(16)}`),
  );
  // List archives hide addresses as “ana at example.org (Ana)”.
  const revealed = guarded.replace(/^([\w.+=-]+) at ([\w-]+\.[\w.-]+)(?= \(|$)/, '$1@$2');
  const entries = await Promise.all(parseAddressList(revealed).map(decodeEntry));
  const [only] = entries;
  if (only?.kind !== 'invalid' || entries.length > 1) return formatAddressList(entries);
  // Others encode the whole mailbox, address and all.
  const inner = only.text === value ? [] : parseAddressList(only.text);
  if (inner.length === 1 && inner[0]?.kind === 'mailbox') return formatAddressList(inner);
  return /^[\w-]+$/.test(only.text) ? only.text : quote(only.text);
}

export async function decodeHeaders(part: MimePart, reading: Reading): Promise<Header[]> {
  const headers: Header[] = [];
  for (const { name, value } of await rawHeaders(part, reading)) {
    const line = onOneLine(value);
    const decoded = isAddressHeader(name)
      ? await decodeAddresses(line, reading)
      : await decodeEncodedText(VERBATIM.test(name) ? [line] : splitEncodedWords(line), reading);
    headers.push({ name, value: decoded });
  }
  return headers;
}
