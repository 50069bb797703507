import { utf8 } from '../../mime/bytes';
import { decodeText } from '../../read/charset/decode-text';
import { guessCharset } from '../../read/charset/guess';
import { charsetName } from '../../read/charset/labels';
import { decodeOnPlatform, utf16Form, validUtf8 } from '../../read/charset/platform';
import { decodeBase64, decodeEscapes } from '../../read/transfer-decoding';
import { fromByteString, toByteString } from '../../security/unseal/byte-string';

export interface Property {
  readonly line: number;
  /** In upper case, without its group. */
  readonly name: string;
  /** In upper case, each behind its semicolon. */
  readonly parameters: string;
  /** Decoded, with its backslash escapes still in place. */
  readonly value: string;
}

// RFC 6350 section 3.3. The lines are bytes, so a byte-order mark is three characters.
const HEAD = /^(?:\xef\xbb\xbf)?[ \t]*(?:[\w-]+\.)?([\w-]+) ?(;(?:[^":]|"[^"]*")*)?:/;
const HEAD_LENGTH = 2000;
const BOUNDARY = /^(?:\xef\xbb\xbf)?[ \t]*(?:BEGIN|END): ?VCARD/i;

/** Works on bytes, since a fold may cut a character and each property may name its own charset. */
function* unfold(source: string): Generator<{ line: number; text: string }> {
  let [line, pieces, isQuoted, isOld] = [0, [''], false, false];
  // Files joined with cat may have no line break between two cards.
  for (const [index, whole] of source.split(/\r{0,2}\n|\r/).entries()) {
    for (const text of whole.split(/(?<=END:VCARD)(?=(?:\xef\xbb\xbf)?BEGIN:VCARD)/i)) {
      const last = pieces.at(-1) ?? '';
      const isBoundary = BOUNDARY.test(text);
      if (isQuoted && last.endsWith('=') && !isBoundary) {
        pieces.splice(-1, 1, last.slice(0, -1), text);
      } else if (/^[ \t]/.test(text) && !isBoundary && !BOUNDARY.test(last)) {
        // Version 2.1 folds at a space that belongs to the text; later ones add the space.
        const keepsSpace = isOld && /^(?:FN|N|ORG)[;:]/i.test(pieces[0] ?? '');
        pieces.push(keepsSpace ? text : text.slice(1));
      } else if (text !== '') {
        yield { line, text: pieces.join('') };
        [line, pieces, isQuoted] = [index + 1, [text], /^[^:]*QUOTED-PRINTABLE/i.test(text)];
        if (/^VERSION:/i.test(text)) isOld = text.includes('2.1');
      }
    }
  }
  yield { line, text: pieces.join('') };
}

/** The properties that have one of the wanted names, in the file's order. */
export async function readProperties(
  file: Uint8Array,
  wanted: ReadonlySet<string>,
  warnings: string[],
): Promise<Property[]> {
  const wide = utf16Form(file);
  const bytes = wide ? utf8(decodeOnPlatform(file, wide)) : file;
  let fileCharset: string | undefined;

  async function decode(raw: string, parameters: string): Promise<string> {
    let value = fromByteString(raw);
    if (parameters.includes('QUOTED-PRINTABLE')) value = decodeEscapes(value);
    else if (/;(?:ENCODING=B|BASE64)/.test(parameters)) value = decodeBase64(value);
    const named = charsetName(/;CHARSET="?([^;"]*)/.exec(parameters)?.[1]);
    const label = named === 'utf-8' ? undefined : named;
    const unicode = label ? undefined : validUtf8(value);
    if (unicode !== undefined) return unicode;
    // The whole file is better evidence of its charset than one name is.
    const guessed = !label && /\P{ASCII}/u.test(raw) && (fileCharset ??= guessCharset(bytes));
    const { text, charset, doubt } = await decodeText(value, guessed || label);
    if (doubt !== undefined || guessed) {
      warnings.push(`Some text was read as ${charset}. Check that the names look right.`);
    }
    return text;
  }

  const properties: Property[] = [];
  for (const { line, text } of unfold(toByteString(bytes))) {
    const [head = '', given = '', rest = ''] = HEAD.exec(text.slice(0, HEAD_LENGTH)) ?? [];
    const [name, parameters] = [given.toUpperCase(), rest.toUpperCase()];
    if (!wanted.has(name)) continue;
    const value = await decode(text.slice(head.length), parameters);
    properties.push({ line, name, parameters, value });
  }
  return properties;
}
