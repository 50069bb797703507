import { formatMailbox } from '../../address/format';
import { onOneLine, type Mailbox } from '../../address/mailbox';
import type { Header } from '../../draft/draft';
import { getHeader } from '../../draft/headers';
import { identityFor } from '../../identity/own-address';
import type { Original } from '../../read/original';
import type { Response, ResponseContext } from '../response';
import type { Audience } from './audience';
import { listAddressOf, listAudience, replyAudience, wideAudience } from './mail-audience';
import { followUpAudience, groupsUnder } from './news-audience';
import { replySubject } from './subject';
import { threadOf } from './thread';

interface Reply {
  applies(original: Original): boolean;
  respond(original: Original, context: ResponseContext): Promise<Response>;
}

function formatList(mailboxes: readonly Mailbox[] = []): string {
  return mailboxes.map((mailbox) => formatMailbox(mailbox)).join(', ');
}

async function replyTo(
  audience: Audience,
  original: Original,
  context: ResponseContext,
): Promise<Response> {
  const from = identityFor(original, context.identities, context.settings.ownAddressPattern);
  const { inReplyTo, references } = threadOf(original.headers);
  const isMail = audience.newsgroups === undefined;
  const values = {
    From: from ? formatMailbox(from) : '',
    Newsgroups: audience.newsgroups?.join(',') ?? '',
    To: formatList(audience.to),
    Cc: formatList(audience.cc),
    Bcc: formatList(audience.bcc),
    Subject: await replySubject(getHeader(original.headers, 'Subject') ?? '', context),
    'In-Reply-To': isMail ? inReplyTo : '',
    Distribution: audience.distribution ?? '',
    References: references,
  };
  const headers = Object.entries(values)
    .map(([name, value]) => ({ name, value: onOneLine(value) }))
    .filter(({ name, value }) => value !== '' || name === 'From' || (name === 'To' && isMail));
  const notes =
    isMail && audience.to.length === 0 && !audience.bcc
      ? [...audience.notes, 'The original gives no address to answer. Fill in To.']
      : audience.notes;
  return { draft: { headers, body: '', files: [] }, contents: new Map(), notes };
}

function reply(
  audienceOf: (
    headers: readonly Header[],
    context: ResponseContext,
  ) => Audience | Promise<Audience>,
  applies: Reply['applies'] = () => true,
): Reply {
  return {
    applies,
    respond: async (original, context) =>
      replyTo(await audienceOf(original.headers, context), original, context),
  };
}

export const REPLIES = {
  reply: reply(replyAudience),
  'wide-reply': reply(wideAudience),
  'list-reply': reply(listAudience, ({ headers }) => listAddressOf(headers) !== undefined),
  'follow-up': reply(
    followUpAudience,
    ({ headers }) => groupsUnder(headers, 'Newsgroups').length > 0,
  ),
};
