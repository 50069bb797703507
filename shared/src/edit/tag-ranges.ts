import type { Range } from '../mail-error';
import { readTag, TAG_START } from '../mml/tag';

/** Where the live MML tags are. Of a faulty one, only the opening counts. */
export function tagRanges(text: string): Range[] {
  const ranges: Range[] = [];
  for (const { index, 0: opening } of text.matchAll(TAG_START)) {
    if (index < (ranges.at(-1)?.to ?? 0)) continue;
    ranges.push(readTag(text, index)?.range ?? { from: index, to: index + opening.length });
  }
  return ranges;
}
