import type { Range } from '../mail-error';
import { tagPairs } from '../mml/scan';
import type { Tag } from '../mml/tag';

/** The pairs of tags that have one tag in the range and the other outside, in the order of the former. */
export function splitPairs(text: string, { from, to }: Range): { inside: Tag; outside: Tag }[] {
  const isInside = ({ range }: Tag): boolean => from <= range.from && range.to <= to;
  return tagPairs(text)
    .flatMap(({ opening, closing }) => {
      if (!closing || isInside(opening) === isInside(closing)) return [];
      return isInside(opening)
        ? { inside: opening, outside: closing }
        : { inside: closing, outside: opening };
    })
    .sort((a, b) => a.inside.range.from - b.inside.range.from);
}

/** The tags, each on a line, that must outlive the range because their partners do. */
export function tagsToKeep(text: string, range: Range): string {
  return splitPairs(text, range)
    .map(({ inside: { range: tag } }) => `${text.slice(tag.from, tag.to)}\n`)
    .join('');
}
