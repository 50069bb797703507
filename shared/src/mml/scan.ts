import { readTag, TAG_START, type Tag } from './tag';

/** Every well-formed tag. Unlike the parser, this reads text that is half typed. */
export function tagsIn(text: string): Tag[] {
  const tags: Tag[] = [];
  for (const { index } of text.matchAll(TAG_START)) {
    const tag = index < (tags.at(-1)?.range.to ?? 0) ? undefined : readTag(text, index);
    if (tag) tags.push(tag);
  }
  return tags;
}

/** The tag that `offset` is in, or the opening tag of the part whose content it is in. */
export function tagAround(text: string, offset: number): Tag | undefined {
  const tag = tagsIn(text).findLast(({ range }) => range.from < offset);
  if (!tag || offset < tag.range.to) return tag;
  return !tag.closing && (tag.name === 'part' || tag.name === 'external') ? tag : undefined;
}

/** The tags that belong together, in order of opening. A part may lack its closing tag. */
export function tagPairs(text: string): { opening: Tag; closing?: Tag }[] {
  const pairs: { opening: Tag; closing?: Tag }[] = [];
  const open: typeof pairs = [];
  for (const tag of tagsIn(text)) {
    const inner = open.at(-1)?.opening.name ?? '';
    const endsInner =
      /^(?:part|external|secure)$/.test(inner) && !(tag.closing && tag.name === inner);
    if (endsInner) open.pop();
    const pair = open.at(-1);
    if (!tag.closing) {
      const opened = { opening: tag };
      pairs.push(opened);
      open.push(opened);
    } else if (pair?.opening.name === tag.name) {
      pair.closing = tag;
      open.pop();
    }
  }
  return pairs;
}
