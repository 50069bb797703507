const QUOTE_MARKS = /^(?:> ?)*/;
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;

/**
 * Separates what Markdown would misread in mail. A line with fewer `>` ends a quotation, where
 * Markdown would continue it, and the signature is no Markdown at all.
 */
export function splitMailText(text: string): { markdown: string; signature?: string } {
  const lines = text.split(/\r\n?|\n/);
  const kept: string[] = [];
  let [fence, depth] = ['', 0];
  for (const [index, line] of lines.entries()) {
    const mark = FENCE.exec(line)?.[1];
    if (fence !== '') {
      if (mark?.startsWith(fence) && line.trim() === mark) fence = '';
      kept.push(line);
      continue;
    }
    if (line === '-- ') {
      return { markdown: kept.join('\n'), signature: lines.slice(index).join('\n').trimEnd() };
    }
    const lineDepth = (QUOTE_MARKS.exec(line)?.[0] ?? '').replaceAll(' ', '').length;
    if (lineDepth < depth) kept.push('>'.repeat(lineDepth));
    kept.push(line);
    [fence, depth] = [mark ?? '', lineDepth];
  }
  return { markdown: kept.join('\n') };
}
