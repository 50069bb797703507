import { encodeWords, escapeBytes, needsEncoding } from './encoded-words';
import { cutToFit, formatField, separated, withoutControls, WORD_ROOM } from './field';

export type Parameters = Readonly<Record<string, string | undefined>>;

const CHARSET = "UTF-8''";
/** Less the semicolon that may follow. */
const ROOM = WORD_ROOM - 1;

function percentEncode(text: string): string {
  return escapeBytes(text, /[^\w.!#$&+^`|~-]+/g, '%');
}

/** RFC 2231 sections 3 and 4. No character is cut in two, as some readers decode piece by piece. */
function extended(name: string, value: string): string[] {
  const whole = `${name}*=${CHARSET}${percentEncode(value)}`;
  if (whole.length <= ROOM) return [whole];
  const start = (index: number): string => `${name}*${index}*=${index === 0 ? CHARSET : ''}`;
  return cutToFit(
    value,
    (character) => percentEncode(character).length,
    (index) => ROOM - start(index).length,
  ).map((piece, index) => start(index) + percentEncode(piece));
}

/** Encoded words in quotes are not standard, but older readers take a file's name only from them. */
function legacy(name: string, value: string): string[] {
  const words = encodeWords(value, ROOM - name.length - 3, ROOM - 1);
  return `${name}="${words.join(' ')}"`.split(' ');
}

/** The words of one parameter, each group of which needs a semicolon before it. */
function formatParameter(name: string, value: string, hasLegacyForm: boolean): string[][] {
  const plain = /^[\w.+-]+$/.test(value) ? `${name}=${value}` : `${name}="${value}"`;
  // Readers disagree about backslashes in quotes, so values that would need one are encoded.
  if (!needsEncoding(value) && !/["\\\t]/.test(value) && plain.length <= ROOM) return [[plain]];
  return hasLegacyForm ? [legacy(name, value)] : extended(name, value).map((word) => [word]);
}

/** Content-Type or Content-Disposition. Parameters without a value are left out. */
export function formatParameterField(name: string, value: string, parameters: Parameters): string {
  const groups = Object.entries(parameters).flatMap(([key, text]) =>
    text === undefined ? [] : formatParameter(key, withoutControls(text), key === 'name'),
  );
  return formatField(name, separated([[value], ...groups], ';'));
}
