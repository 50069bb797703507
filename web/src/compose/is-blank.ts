import { OPTION_HEADER_PREFIX, type Draft } from '@sealwax/shared/draft/draft';
import { isNamed } from '@sealwax/shared/draft/headers';
import { getOption, withOption } from '@sealwax/shared/draft/options';
import { splitBody } from '@sealwax/shared/mml/frame';

/** Holds the length and checksum of what the draft started with, and so outlasts a reload. */
const MARK = 'Blank';

/** All that could be missed: neither the sender nor the switches under the sheet. */
function contentOf({ headers, body, files }: Draft): string {
  const lines = headers
    .filter((header) => !isNamed(header, 'From') && !header.name.startsWith(OPTION_HEADER_PREFIX))
    .filter(({ value }) => value.trim() !== '')
    .map(({ name, value }) => `${name}: ${value}\n`);
  return lines.sort().join('') + files.map(({ id }) => id).join() + splitBody(body).text.trim();
}

/** FNV-1a, 32 bits. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index += 1) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** Notes that nothing in the draft so far was written by the user. */
export function markedBlank(draft: Draft): Draft {
  const content = contentOf(draft);
  return withOption(draft, MARK, content ? `${content.length} ${checksum(content)}` : undefined);
}

/** True if nothing in the draft would be missed. */
export function isBlank(draft: Draft): boolean {
  const content = contentOf(draft);
  const [length, sum] = getOption(draft, MARK)?.split(' ') ?? [];
  // This runs on every key, and the length nearly always settles it.
  return content === '' || (content.length === Number(length) && checksum(content) === sum);
}
