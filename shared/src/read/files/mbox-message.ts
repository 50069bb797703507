import { utf8 } from '../../mime/bytes';
import { joinBytes } from '../encoded-text';
import { searchable } from './blob';

const ESCAPE = /(?<=[\r\n])>(?=>*From )/g;
const ADDRESS_FIELD = /^(?:from|to|cc|reply-to):.*(?:\r?\n[ \t].*)*/gim;
/** Mailman translates the word: `ana en example.org`. */
const HIDDEN_SENDER = /^From: [^\s@]+( [^\s@]{1,6} )[\w-]+\.[\w.-]+(?: \(|\s*$)/m;

interface Replacement {
  readonly from: number;
  readonly length: number;
  readonly text: string;
}

function replaced(bytes: Uint8Array, replacements: readonly Replacement[]): Uint8Array {
  if (replacements.length === 0) return bytes;
  const chunks: Uint8Array[] = [];
  let offset = 0;
  for (const { from, length, text } of replacements) {
    chunks.push(bytes.subarray(offset, from), utf8(text));
    offset = from + length;
  }
  chunks.push(bytes.subarray(offset));
  return joinBytes(chunks);
}

/** Pipermail writes `ana at example.org (Ana Lind)`. Names and bodies are left as they are. */
export function restoreAddresses(bytes: Uint8Array): Uint8Array {
  const [headers = ''] = searchable(bytes).split(/\n\r*\n|\r\r(?!\n)/, 1);
  const word = HIDDEN_SENDER.exec(headers)?.[1];
  if (!word) return bytes;
  const replacements = [...headers.matchAll(ADDRESS_FIELD)].flatMap((field) =>
    [...field[0].matchAll(/\([^()]*\)|"[^"]*"|( \S{1,6} )(?=[\w-]+\.[\w.-]+(?:[>,]|\s*\(|\s*$))/g)]
      .filter((match) => match[1] === word)
      .map(({ index }) => ({ from: field.index + index, length: word.length, text: '@' })),
  );
  return replaced(bytes, replacements);
}

/** Undoes what an mbox does to a message: the `>` before `From `, and the empty line after it. */
export function fromMbox(bytes: Uint8Array): Uint8Array {
  const text = searchable(bytes);
  const padding = /(\r\n|\n|\r)\1$/.exec(text.slice(-4))?.[1]?.length ?? 0;
  const escapes = [...text.matchAll(ESCAPE)].map(({ index }) => ({
    from: index,
    length: 1,
    text: '',
  }));
  return restoreAddresses(replaced(bytes.subarray(0, bytes.length - padding), escapes));
}
