import { MailError } from '../../mail-error';
import { charsetName } from './labels';
import { decodeOnPlatform, hasUtf8Mark, utf16Form, validUtf8, WESTERN } from './platform';

export interface DecodedText {
  readonly text: string;
  readonly charset: string;
  /** What had to be guessed, as the rest of a sentence whose subject is the text. */
  readonly doubt?: string;
}

const ESCAPE = 0x1b;
const MULTI_BYTE = /^(?:gb18030|big5|euc-|shift_jis)/;
const SEVEN_BIT_SHIFTED = /^(?:iso-2022|utf-7|utf-32|hz-)/;

async function decodeIn(bytes: Uint8Array, charset: string): Promise<string | undefined> {
  if (['utf-8', 'utf-16le', 'utf-16be', WESTERN].includes(charset)) {
    return decodeOnPlatform(bytes, charset);
  }
  return (await import('./legacy')).decodeLegacy(bytes, charset);
}

function count(text: string, pattern: RegExp): number {
  return text.length - text.replace(pattern, '').length;
}

/** Characters that real text does not hold: the marks of a wrong charset. */
const faultsIn = (text: string): number => count(text, /[\uFFFD\x80-\x9f]/g);
const nonAsciiIn = (text: string): number => count(text, /\P{ASCII}+/gu);

/** A few broken characters, as where a line was cut, do not make it another charset. */
export function isMostlyIntact(text: string): boolean {
  return faultsIn(text) * 3 <= nonAsciiIn(text);
}

function shiftedCharset(ascii: string): string | undefined {
  const designates = (set: string): boolean => ascii.includes(String.fromCharCode(ESCAPE) + set);
  if (designates('$)C')) return 'iso-2022-kr';
  if (designates('$)A')) return 'iso-2022-cn';
  return designates('$B') || designates('$@') ? 'iso-2022-jp' : undefined;
}

/** Mailers fall back on a Western label, but no Western text has whole words of accents. */
function isForeign({ text, charset }: DecodedText): boolean {
  return (
    charset === WESTERN &&
    count(text, /[\xb0-\xff]{4,}/g) * 2 > nonAsciiIn(text) &&
    /[À-ÿ]/.test(text)
  );
}

function withDamageNoted(text: string, charset: string): DecodedText {
  if (faultsIn(text) === 0) return { text, charset };
  return { text, charset, doubt: `has characters that could not be read as ${charset}.` };
}

async function guess(bytes: Uint8Array, labelled: DecodedText | undefined): Promise<DecodedText> {
  const unicode = decodeOnPlatform(bytes, 'utf-8');
  if (isMostlyIntact(unicode)) return withDamageNoted(unicode, 'utf-8');
  if (labelled && faultsIn(labelled.text) * 20 < nonAsciiIn(labelled.text)) return labelled;
  const charset = (await import('./guess')).guessCharset(bytes);
  const text = (await decodeIn(bytes, charset)) ?? '';
  return labelled && faultsIn(text) >= faultsIn(labelled.text) ? labelled : { text, charset };
}

/** Follows the label unless the bytes contradict it, and says so whenever it had to guess. */
export async function decodeText(bytes: Uint8Array, label?: string): Promise<DecodedText> {
  const named = charsetName(label);
  const isWide = named?.startsWith('utf-16') === true;
  const wide = named?.startsWith('utf-32') ? undefined : utf16Form(bytes);
  if (wide) return withDamageNoted(decodeOnPlatform(bytes, wide), wide);

  const unicode = validUtf8(bytes);
  const nonAscii = nonAsciiIn(unicode ?? '');
  if (unicode !== undefined) {
    const shifted = nonAscii === 0 ? shiftedCharset(unicode) : undefined;
    if (shifted) return withDamageNoted((await decodeIn(bytes, shifted)) ?? '', shifted);
    if (!named || named === 'utf-8' || hasUtf8Mark(bytes))
      return { text: unicode, charset: 'utf-8' };
    if (nonAscii === 0 && !isWide && !SEVEN_BIT_SHIFTED.test(named)) {
      return { text: unicode, charset: named };
    }
  }

  // RFC 2781 section 4.3: UTF-16 with no mark is big-endian.
  const charset = named === 'utf-16' ? 'utf-16be' : named;
  const text = charset && (await decodeIn(bytes, charset));
  const labelled = charset && text !== undefined ? withDamageNoted(text, charset) : undefined;
  // A word or two of Chinese or Korean can be valid UTF-8 by chance.
  const isUtf8 = isWide
    ? unicode !== undefined && /^[\w\s.,]{8}/.test(unicode)
    : nonAscii > (MULTI_BYTE.test(charset ?? '') && !labelled?.doubt ? 3 : 0);
  if (labelled && !labelled.doubt && !isUtf8 && !isForeign(labelled)) return labelled;

  const found =
    unicode === undefined
      ? await guess(bytes, labelled && isForeign(labelled) ? undefined : labelled)
      : { text: unicode, charset: 'utf-8' };
  if (found.charset === charset) return found;
  const cause = !named
    ? 'does not name its character set'
    : `is labelled “${label?.trim() ?? named}”, which ${labelled ? 'does not fit it' : 'is not a known character set'}`;
  return { ...found, doubt: `${cause}. It was read as ${found.charset}.` };
}

/** Reads the bytes in the charset that the user chose, whatever they look like. */
export async function decodeAsChosen(bytes: Uint8Array, choice: string): Promise<DecodedText> {
  const charset = charsetName(choice) ?? WESTERN;
  const text = await decodeIn(bytes, charset);
  if (text !== undefined) return withDamageNoted(text, charset);
  throw new MailError('unknown-charset', `“${choice}” is not a known character set.`);
}
