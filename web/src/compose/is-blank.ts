import type { Draft } from '@sealwax/shared/draft/draft';
import { isNamed } from '@sealwax/shared/draft/headers';
import { splitBody } from '@sealwax/shared/mml/frame';

/** True if nothing in the draft would be missed. */
export function isBlank({ headers, body, files }: Draft): boolean {
  return (
    files.length === 0 &&
    headers.every((header) => header.value.trim() === '' || isNamed(header, 'From')) &&
    !/\S/.test(splitBody(body).text)
  );
}
