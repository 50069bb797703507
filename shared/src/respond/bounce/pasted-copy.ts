/** Where a copy of a message stands among the lines of a notice. */
export interface PastedCopy {
  readonly start: number;
  /** The empty line after its headers. */
  readonly headEnd: number;
  readonly end: number;
  /** How far the whole copy is indented. */
  readonly indent: number;
}

const FIRST_FIELD =
  /^( *)(?:received|return-path|delivered-to|from|to|date|subject|message-id|mime-version|authentication-results|(?:dkim|domainkey)-signature|(?:x|arc)-[\w-]+):/i;
const TRAILER = /^\s*-{2,} ?(?:end of (?:the )?(?:returned |original )?message|message truncated)/i;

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
    const indent = FIRST_FIELD.exec(lines[start] ?? '')?.[1]?.length;
    if (indent === undefined) continue;
    let headEnd = start;
    while (lines[headEnd]?.trim()) headEnd += 1;
    const names = lines.slice(start, headEnd).map((line) => fieldNameOf(line.slice(indent)));
    if (areMessageHeaders(names)) {
      const last = lines.findLastIndex((line) => line.trim() !== '');
      return { start, headEnd, indent, end: TRAILER.test(lines[last] ?? '') ? last : lines.length };
    }
    start = headEnd;
  }
  return undefined;
}
