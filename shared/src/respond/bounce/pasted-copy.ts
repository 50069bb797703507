/** Where a copy of a message stands among the lines of a notice. */
export interface PastedCopy {
  readonly start: number;
  /** The empty line after its headers. */
  readonly headEnd: number;
  readonly end: number;
  /** The indent or quote mark in front of each of its lines. */
  readonly margin: string;
}

const FIRST_FIELD =
  /^(>? *)(?:received|return-path|delivered-to|from|to|date|subject|message-id|mime-version|authentication-results|(?:dkim|domainkey)-signature|(?:x|arc)-[\w-]+):/i;
const FROM_DAEMON = /^[> ]*from:.*mailer-daemon/i;
const TRAILER =
  /^\s*-{2,} ?(?:end of (?:the )?(?:returned |original )?message|message truncated|[\w=]\S*--\s*$)/i;

/** How much of the margin a line has. An empty line may lack its trailing spaces. */
export function marginOf(line: string, margin: string): number {
  if (line.startsWith(margin)) return margin.length;
  return line.trimEnd() === margin.trimEnd() ? margin.trimEnd().length : 0;
}

export function fieldNameOf(line: string): string | undefined {
  return /^([!-9;-~]+):/.exec(line)?.[1]?.toLowerCase();
}

/** Notices also sum a message up as “From:, Subject:”, which is no copy of it. */
export function areMessageHeaders(names: readonly (string | undefined)[]): boolean {
  const has = (name: string): boolean => names.includes(name);
  if (['received', 'return-path', 'message-id'].some(has))
    return ['from', 'to', 'subject'].some(has);
  return ['from', 'to', 'date'].every(has);
}

/** Servers announce the copy in any words and language, so it is known by its headers. */
export function findPastedCopy(lines: readonly string[]): PastedCopy | undefined {
  for (let start = 0; start < lines.length; start += 1) {
    const margin = FIRST_FIELD.exec(lines[start] ?? '')?.[1];
    if (margin === undefined) continue;
    let headEnd = start;
    while (lines[headEnd]?.slice(marginOf(lines[headEnd] ?? '', margin)).trim()) headEnd += 1;
    const head = lines.slice(start, headEnd);
    const names = head.map((line) => fieldNameOf(line.slice(margin.length)));
    // A bounce that was forwarded in the text starts with its own headers.
    if (areMessageHeaders(names) && !head.some((line) => FROM_DAEMON.test(line))) {
      const last = lines.findLastIndex((line) => line.trim() !== '');
      return { start, headEnd, margin, end: TRAILER.test(lines[last] ?? '') ? last : lines.length };
    }
    start = headEnd;
  }
  return undefined;
}
