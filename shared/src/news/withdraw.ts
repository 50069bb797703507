import { headerMatches } from '../draft/header-kinds';
import { getHeader, isNamed } from '../draft/headers';
import { MailError } from '../mail-error';
import { messageIdsIn } from '../mime/id-field';
import { quoteMml } from '../mml/quote';
import type { Original } from '../read/original';
import { isOwnMessage } from '../respond/passing-sender';
import { reopen, withHeaders } from '../respond/reopen';
import type { Response, ResponseContext } from '../respond/response';
import { groupsIn } from './newsgroups';

const CAVEAT = 'Servers are free to ignore this, and archives usually keep the earlier article.';

function idOf({ headers }: Original): string | undefined {
  return messageIdsIn(getHeader(headers, 'Message-ID') ?? '')[0];
}

/** Why the user cannot cancel or supersede this message, or undefined if they can. */
export function withdrawalFault(original: Original, context: ResponseContext): string | undefined {
  if (groupsIn(original.headers).length === 0) return 'it is not a news article';
  if (!isOwnMessage(original, context)) return 'it is not from one of your identities';
  return idOf(original) ? undefined : 'it has no Message-ID';
}

function targetOf(original: Original, context: ResponseContext, done: string): string {
  const [fault, id] = [withdrawalFault(original, context), idOf(original)];
  if (id && !fault) return id;
  throw new MailError('cannot-withdraw', `This message cannot be ${done}, because ${fault}.`);
}

/** RFC 5537 section 5.4. */
export function supersede(original: Original, context: ResponseContext): Response {
  const value = targetOf(original, context, 'superseded');
  const { supersedeIgnoredHeaders } = context.settings;
  const response = reopen(
    original,
    (header) => !isNamed(header, 'Message-ID') && !headerMatches(supersedeIgnoredHeaders, header),
    context,
  );
  return {
    ...withHeaders(response, [...response.draft.headers, { name: 'Supersedes', value }]),
    notes: [`Sending this replaces your earlier article. ${CAVEAT}`, ...response.notes],
  };
}

/** RFC 5537 section 5.3. */
export function cancel(original: Original, context: ResponseContext): Response {
  const command = `cancel ${targetOf(original, context, 'cancelled')}`;
  const headers = ['From', 'Newsgroups', 'Distribution']
    .map((name) => ({ name, value: getHeader(original.headers, name) ?? '' }))
    .filter(({ value }) => value !== '')
    .concat({ name: 'Subject', value: command }, { name: 'Control', value: command });
  return {
    draft: { headers, body: `${quoteMml(context.settings.cancelText.trimEnd())}\n`, files: [] },
    contents: new Map(),
    notes: [`Sending this asks news servers to remove your article. ${CAVEAT}`],
  };
}
