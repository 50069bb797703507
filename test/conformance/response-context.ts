import { randomBytes } from 'node:crypto';
import type { Original } from '@sealwax/shared/read/original';
import { readMessage } from '@sealwax/shared/read/read-message';
import type { ResponseContext } from '@sealwax/shared/respond/response';
import type { Settings } from '@sealwax/shared/settings/schema';
import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader, getHeaders } from '@sealwax/shared/draft/headers';
import { messageIdsIn } from '@sealwax/shared/mime/id-field';
import { readText, USER, type Input } from './op';

/** The driver's user. A question that the input does not answer is answered with yes. */
export function responseContext(input: Input, settings: Settings): ResponseContext {
  return {
    settings,
    identities: [{ ...USER, id: 'driver', otherAddresses: [], cancelSecret: 'driver' }],
    ask: () => Promise.resolve(input.answer !== false),
    now: () => new Date(),
    randomBytes,
  };
}

export function readOriginal(input: Input): Promise<Original> {
  return readMessage(new TextEncoder().encode(readText(input, 'original')));
}

export function addressesOf({ headers }: Pick<Draft, 'headers'>, name: string): string[] {
  return getHeaders(headers, name)
    .flatMap(mailboxesIn)
    .map(({ address }) => address.toLowerCase());
}

/** The keys that the result of every response has. */
export function describeResponse(draft: Draft): object {
  const value = (name: string): string => getHeader(draft.headers, name) ?? '';
  return {
    from: addressesOf(draft, 'From'),
    to: addressesOf(draft, 'To'),
    cc: addressesOf(draft, 'Cc'),
    newsgroups: value('Newsgroups')
      .split(/[\s,]+/)
      .filter(Boolean),
    subject: value('Subject'),
    inReplyTo: messageIdsIn(value('In-Reply-To')),
    references: messageIdsIn(value('References')),
    distribution: value('Distribution') || null,
  };
}
