import type { Draft } from '../draft/draft';
import { isResend } from '../draft/kind';
import { MailError } from '../mail-error';
import { parseMml, type MmlDocument } from '../mml/parse';
import { groupsIn } from '../news/newsgroups';
import { asksEncryption, securityRequests } from '../security/requests';
import { recipientsOf, senderOf } from './addressing';
import { buildArticle } from './article';
import { withAutocrypt } from './autocrypt';
import type { BuiltMessage } from './built-message';
import type { BuildContext } from './context';
import { buildEncrypted } from './encrypted-copies';
import { withMailFollowupTo } from './mail-followup-to';
import { messageIdFor, publicHeaders } from './message-headers';
import { readRequests, withoutRequests } from './part-options';
import { splitSubmission } from './partial';
import { partSize } from './partial-size';
import { planProse } from './prose-plan';
import { buildResend } from './resend';
import { withoutShownHeaders } from './shown-headers';
import { assertHeaderSize } from './size-limits';
import { writeMessage } from './write-message';

export type { BuildContext, BuiltMessage };

/** A protected part that is the whole body is a protected message, headers and all. */
function withLoneRequestLifted(document: MmlDocument): MmlDocument {
  const { security, nodes } = document;
  const requests = nodes.flatMap(readRequests);
  if (security || nodes.length > 1 || requests.length !== 1) return document;
  return { security: requests[0], nodes: nodes.map(withoutRequests) };
}

async function buildWhole(draft: Draft, context: BuildContext): Promise<BuiltMessage> {
  const { settings } = context;
  // Sizes are checked twice: cheaply before the work, and exactly after it.
  assertHeaderSize(draft.headers.reduce((sum, { value }) => sum + value.length, 0));
  if (isResend(draft)) return buildResend(draft, context);

  const parsed = withLoneRequestLifted(parseMml(draft.body));
  const { document, prose } = await planProse(parsed, draft, settings);
  const headers = publicHeaders(withMailFollowupTo(withoutShownHeaders(draft.headers), settings));
  const from = await senderOf(headers, settings);
  const to = await recipientsOf(draft.headers, settings);
  const messageId = await messageIdFor(headers, from, context);
  const composition = {
    ...document,
    headers,
    files: draft.files,
    prose,
    from,
    messageId,
    date: context.now(),
  };
  const isEncrypted = asksEncryption(draft.body);
  if (groupsIn(headers).length > 0) {
    if (!isEncrypted) return buildArticle(composition, to, context);
    throw new MailError(
      'encrypted-news',
      'A news article is public and cannot be encrypted. Turn off Encrypt, or remove Newsgroups.',
    );
  }

  const mail = { ...composition, headers: await withAutocrypt(headers, from, context) };
  if (isEncrypted) return buildEncrypted(mail, to, securityRequests(draft.body), context);
  const { bytes, outline } = await writeMessage(mail, context);
  return { submissions: [{ from, to, bytes }], messageId, outline };
}

/** Turns a draft into finished mail. Every fault of the draft is thrown as a MailError. */
export async function buildSubmissions(draft: Draft, context: BuildContext): Promise<BuiltMessage> {
  const whole = await buildWhole(draft, context);
  const message = context.settings.hashcash
    ? (await import('./hashcash')).withHashcash(whole, draft, context)
    : whole;
  const limit = partSize(draft, context.settings);
  const parts = message.submissions.map((copy) => splitSubmission(copy, limit, context));
  return { ...message, submissions: (await Promise.all(parts)).flat() };
}
