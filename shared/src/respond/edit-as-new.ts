import type { Original } from '../read/original';
import { requireReadable } from './confidential';
import { isOwnMessage, passingSender } from './passing-sender';
import { reopen, withHeaders } from './reopen';
import type { Response, ResponseContext } from './response';

// Servers, lists and filters add headers without end, so it is the author's that are listed.
const ABOUT_THE_MESSAGE =
  /^(?:to|cc|subject|in-reply-to|references|newsgroups|followup-to|distribution|keywords|summary|comments|importance|priority|x-priority)$/i;
const ABOUT_THE_AUTHOR =
  /^(?:from|bcc|reply-to|mail-reply-to|mail-copies-to|organization|disposition-notification-to|x-no-archive|archive)$/i;

/** Someone else's message becomes the user's own, so nothing that speaks for its author is kept. */
export async function editAsNew(original: Original, context: ResponseContext): Promise<Response> {
  requireReadable(original);
  const isOwn = isOwnMessage(original, context);
  const { mimeToMml } = await import('../mml/from-mime');
  const content = await mimeToMml(original, context);
  const reopened = reopen(
    original,
    ({ name }) => ABOUT_THE_MESSAGE.test(name) || (isOwn && ABOUT_THE_AUTHOR.test(name)),
    context,
    content,
  );
  const response = { ...reopened, notes: [...reopened.notes, ...(content?.notes ?? [])] };
  if (isOwn) return response;
  const from = { name: 'From', value: passingSender(original, context) };
  return withHeaders(response, [from, ...response.draft.headers]);
}
