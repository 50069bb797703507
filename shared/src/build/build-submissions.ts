import type { Draft } from '../draft/draft';
import { isResend } from '../draft/kind';
import { parseMml } from '../mml/parse';
import { groupsIn } from '../news/newsgroups';
import { recipientsOf, senderOf } from './addressing';
import { buildArticle } from './article';
import type { BuiltMessage } from './built-message';
import type { BuildContext } from './context';
import { withMailFollowupTo } from './mail-followup-to';
import { messageIdFor, publicHeaders } from './message-headers';
import { assertSupported } from './protect';
import { buildResend } from './resend';
import { assertHeaderSize } from './size-limits';
import { writeMessage } from './write-message';

export type { BuildContext, BuiltMessage };

/** Turns a draft into finished mail. Every fault of the draft is thrown as a MailError. */
export async function buildSubmissions(draft: Draft, context: BuildContext): Promise<BuiltMessage> {
  const { settings } = context;
  // Sizes are checked twice: cheaply before the work, and exactly after it.
  assertHeaderSize(draft.headers.reduce((sum, { value }) => sum + value.length, 0));
  if (isResend(draft)) return buildResend(draft, context);

  const document = parseMml(draft.body);
  if (document.security) assertSupported(document.security);
  const headers = publicHeaders(withMailFollowupTo(draft.headers, settings));
  const from = await senderOf(headers, settings);
  const to = await recipientsOf(draft.headers, settings);
  const messageId = await messageIdFor(headers, from, context);
  const composition = {
    ...document,
    headers,
    files: draft.files,
    from,
    messageId,
    date: context.now(),
  };
  if (groupsIn(headers).length > 0) return buildArticle(composition, to, context);

  const { bytes, outline } = await writeMessage(composition, context);
  return { submissions: [{ from, to, bytes }], messageId, outline };
}
