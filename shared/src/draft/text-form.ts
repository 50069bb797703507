import { MailError } from '../mail-error';
import type { Draft, DraftFile, Header } from './draft';

export const HEADER_SEPARATOR = '--text follows this line--';

// RFC 5322 section 3.6.8: a field name is printable ASCII without the colon.
const FIELD = /^([!-9;-~]+): ?/;

/** One header with its line end. A line break in the value becomes a fold, never a new header. */
export function formatHeaderLine({ name, value }: Header): string {
  return `${name}: ${value.replace(/\r\n?/g, '\n').replace(/\n(?![ \t])/g, '\n ')}\n`;
}

/** A header's place in the text form. */
export interface HeaderSpan {
  readonly header: Header;
  readonly lineStart: number;
  readonly valueStart: number;
  /** Before the line end. */
  readonly valueEnd: number;
}

export function headerSpans(headers: readonly Header[]): HeaderSpan[] {
  let next = 0;
  return headers.map((header) => {
    const lineStart = next;
    next += formatHeaderLine(header).length;
    const valueStart = lineStart + `${header.name}: `.length;
    return { header, lineStart, valueStart, valueEnd: next - 1 };
  });
}

function formatHead(headers: readonly Header[]): string {
  return `${headers.map(formatHeaderLine).join('')}${HEADER_SEPARATOR}\n`;
}

export function draftToText(draft: Draft): string {
  return formatHead(draft.headers) + draft.body;
}

/** Where the body starts in the draft's text form. */
export function bodyOffset(draft: Pick<Draft, 'headers'>): number {
  return formatHead(draft.headers).length;
}

export function draftFromText(source: string, files: readonly DraftFile[] = []): Draft {
  const text = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const headers: Header[] = [];
  for (let from = 0, number = 1; from < text.length; number += 1) {
    const end = text.indexOf('\n', from);
    const to = end === -1 ? text.length : end;
    const line = text.slice(from, to);
    if (line.trimEnd() === HEADER_SEPARATOR) return { headers, body: text.slice(to + 1), files };

    const previous = headers.at(-1);
    const [prefix, name] = FIELD.exec(line) ?? [];
    if (prefix && name) {
      headers.push({ name, value: line.slice(prefix.length) });
    } else if (previous && /^[ \t]/.test(line)) {
      headers[headers.length - 1] = { ...previous, value: `${previous.value}\n${line}` };
    } else if (line.trim() !== '') {
      throw new MailError(
        'header-syntax',
        `Line ${number} is not a header. Write it as “Name: value”, or move it below “${HEADER_SEPARATOR}”.`,
        { from, to },
      );
    }
    from = to + 1;
  }
  throw new MailError(
    'missing-separator',
    `The line “${HEADER_SEPARATOR}” must stand between the headers and the body.`,
    { from: text.length, to: text.length },
  );
}
