export type Block =
  | { readonly kind: 'text' | 'binhex'; readonly lines: string[] }
  | { readonly kind: 'uuencode'; readonly lines: string[]; readonly filename: string };

const UUENCODE_START = /^begin [0-7]{3,4} (\S.*)$/;
const BINHEX_START = /^\(This file must be converted with BinHex/;

function blockOpenedBy(line: string, next = ''): Block | undefined {
  if (BINHEX_START.test(line)) return { kind: 'binhex', lines: [] };
  const filename = UUENCODE_START.exec(line)?.[1]?.trim();
  // Prose can start with “begin 100 …” too.
  return filename && /^[!-`][ -`]*$/.test(next)
    ? { kind: 'uuencode', lines: [], filename }
    : undefined;
}

function closes({ kind }: Block, line: string): boolean {
  return kind === 'uuencode' ? line.trimEnd() === 'end' : kind === 'binhex' && /:\s*$/.test(line);
}

/** Parts text into prose and encoded files. Every line is in exactly one block. */
export function splitBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  const lines = text.split('\n');
  let open: Block | undefined;
  for (const [index, line] of lines.entries()) {
    const block: Block = blockOpenedBy(line, lines[index + 1]) ??
      open ?? { kind: 'text', lines: [] };
    if (block !== open) blocks.push(block);
    block.lines.push(line);
    open = closes(block, line) ? undefined : block;
  }
  return blocks;
}
