import type { Draft } from '@sealwax/shared/draft/draft';
import { signatureStart } from '@sealwax/shared/edit/signature';
import { splitBody } from '@sealwax/shared/mml/frame';
import type { Settings } from '@sealwax/shared/settings/schema';

const SEARCHED = 10_000;
const LONGEST = 120;

/** The first words of the text, without quoted lines or the signature. */
export function excerptOf({ body }: Pick<Draft, 'body'>, settings: Settings): string {
  const text = splitBody(body).text.slice(0, SEARCHED);
  const own = text.slice(0, signatureStart(text, settings)).replace(/^>.*/gm, '');
  return [...own.trim().replace(/\s+/g, ' ')].slice(0, LONGEST).join('');
}
