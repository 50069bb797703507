const NEEDS_NO_END = /^(?:p|br|hr|wbr|img|meta|link|input|area|col|li|t[dhr]|d[dt]|option)$/;

/**
 * Where HTML first has more than `most` elements open, if it does. The parser's time grows with
 * the square of that number, so it must be known beforehand.
 */
export function tooManyOpenAt(html: string, most: number): number | undefined {
  const open = new Map<string, number>();
  let total = 0;
  for (const { 1: slash, 2: tag = '', index } of html.matchAll(/<(\/?)([a-z][^\s<>/]*)/gi)) {
    const name = tag.toLowerCase();
    const count = open.get(name) ?? 0;
    if (NEEDS_NO_END.test(name) || (slash && count === 0)) continue;
    open.set(name, count + (slash ? -1 : 1));
    total += slash ? -1 : 1;
    if (total > most) return index;
  }
  return undefined;
}
