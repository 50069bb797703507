import type { Tag } from '@sealwax/shared/mml/tag';

const NOUNS: Readonly<Record<string, string>> = {
  part: 'Part',
  multipart: 'Group',
  mml: 'Enclosed message',
  external: 'Linked file',
};

/** What a chip says of its tag. */
export function tagLabel({ name, closing, attributes }: Tag): string {
  const noun = NOUNS[name] ?? name;
  if (closing) return `End of ${noun.toLowerCase()}`;
  const detail = ['recipient-filename', 'filename', 'name', 'url', 'type']
    .map((option) => attributes.get(option))
    .find(Boolean);
  return [
    detail ? `${noun}: ${detail}` : noun,
    ...(attributes.has('sign') ? ['signed'] : []),
    ...(attributes.has('encrypt') ? ['encrypted'] : []),
  ].join(' · ');
}
