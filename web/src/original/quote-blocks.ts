export interface QuoteBlock {
  readonly depth: number;
  readonly text: string;
}

/** Runs of lines with the same quote depth. Joined, their texts are the input. */
export function quoteBlocks(text: string): QuoteBlock[] {
  const blocks: { depth: number; text: string }[] = [];
  for (const line of text.split(/(?<=\n)/)) {
    const depth = /^(?:> ?)*/.exec(line)?.[0].replaceAll(' ', '').length ?? 0;
    const last = blocks.at(-1);
    if (last?.depth === depth) last.text += line;
    else blocks.push({ depth, text: line });
  }
  return blocks;
}
