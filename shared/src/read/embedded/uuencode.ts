/** Decodes the lines between `begin` and `end`. Throws a RangeError if they are damaged. */
export function decodeUuencode(lines: readonly string[]): Uint8Array {
  const bytes = new Uint8Array(lines.reduce((size, line) => size + lengthOf(line), 0));
  let offset = 0;
  for (const line of lines) {
    if (/[^ -`]/.test(line)) throw new RangeError('It holds a line that is not encoded.');
    const length = lengthOf(line);
    // Where a backquote stands for zero, no trailing spaces can have been lost on the way.
    if (line.includes('`') && line.length - 1 < (length * 4) / 3) {
      throw new RangeError('One of its lines is cut short.');
    }
    for (let index = 0; index < length; index += 1) {
      const at = 1 + Math.floor((index * 4) / 3);
      const pair = (sixBits(line, at) << 6) | sixBits(line, at + 1);
      bytes[offset++] = pair >> (4 - (index % 3) * 2);
    }
  }
  return bytes;
}

function sixBits(line: string, index: number): number {
  return index < line.length ? (line.charCodeAt(index) - 0x20) & 0x3f : 0;
}

function lengthOf(line: string): number {
  return sixBits(line, 0);
}
