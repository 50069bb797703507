import { MailError } from '../mail-error';
import { LIMITS } from '../protocol/limits';
import { ENCODED_LINE_LENGTH, utf8 } from './bytes';

/** Room for a word on a line of its own, after the space that folds it. */
export const WORD_ROOM = ENCODED_LINE_LENGTH - 1;

/** Room for a word on the line of the field's name. */
export function roomAfter(name: string): number {
  return ENCODED_LINE_LENGTH - name.length - 2;
}

export function withoutControls(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, ' ');
}

/** Splits at single spaces only, so that joining with spaces gives the text back. */
export function splitWords(text: string): string[] {
  return text.split(/(?<![ \t]) /);
}

export function withMark(words: readonly string[], mark: string): string[] {
  return words.with(-1, `${words.at(-1)}${mark}`);
}

/** The words of all the items, with the mark after each item but the last. */
export function separated(items: readonly string[][], mark: string): string[] {
  return items.flatMap((words, index) =>
    index < items.length - 1 ? withMark(words, mark) : words,
  );
}

/**
 * The only writer of header fields: the words, joined by spaces and folded between them, with a
 * final CRLF. No control character of a word reaches the result.
 */
export function formatField(name: string, words: readonly string[]): string {
  if (!/^[!-9;-~]+$/.test(name)) {
    throw new MailError(
      'header-name',
      `“${name}” cannot be a header’s name, which must be ASCII with no space or colon.`,
    );
  }
  let field = `${name}:`;
  let column = field.length;
  for (const [index, word] of words.map(withoutControls).entries()) {
    const length = utf8(word).length + 1;
    const foldingHelps = index > 0 || length <= ENCODED_LINE_LENGTH + 2;
    if (column + length > ENCODED_LINE_LENGTH && foldingHelps) {
      field += '\r\n';
      column = 0;
    }
    field += ` ${word}`;
    column += length;
    if (column > LIMITS.lineBytes) {
      throw new MailError(
        'header-too-long',
        `The ${name} header cannot be broken into lines of at most ${LIMITS.lineBytes} bytes.`,
      );
    }
  }
  return `${field}\r\n`;
}

/** Cuts text between characters, into pieces whose cost fits the room that each one has. */
export function cutToFit(
  text: string,
  cost: (character: string) => number,
  room: (index: number) => number,
): string[] {
  const pieces: string[] = [];
  let piece = '';
  let used = 0;
  for (const character of text) {
    const size = cost(character);
    if (used > 0 && used + size > room(pieces.length)) {
      pieces.push(piece);
      [piece, used] = ['', 0];
    }
    piece += character;
    used += size;
  }
  pieces.push(piece);
  return pieces;
}
