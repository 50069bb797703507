import { sameAddress } from '../address/mailbox';
import { mailboxesIn } from '../address/parse-list';
import type { Header } from '../draft/draft';
import { fileNameFor } from '../draft/subject-file-name';
import { headerMatches } from '../draft/header-kinds';
import { getHeader, setHeader } from '../draft/headers';
import type { Identity } from '../identity/identity';
import { isOwnAddress } from '../identity/own-address';
import { MailError } from '../mail-error';
import type { MmlNode } from '../mml/parse';
import { withCancelKey, withCancelLock } from '../news/cancel-lock';
import { formatGroups, GROUP_HEADERS, groupsFault, groupsIn } from '../news/newsgroups';
import { newsRouteOf } from '../news/route';
import { asciiAddress } from './addressing';
import type { BuiltMessage } from './built-message';
import type { BuildContext } from './context';
import { UNDISCLOSED } from './message-headers';
import { writeMessage, type Composition } from './write-message';

/** An article is public, and these name the people who get it by mail. */
const MAIL_ONLY = /^(?:to|cc|mail-followup-to|posted-to|resent-.*)$/i;
/** A copy that reached a news server by some other way must not act there. */
const NEWS_ONLY = /^(?:control|approved|cancel-key|cancel-lock)$/i;

function withTidyGroups(headers: readonly Header[], name: string): readonly Header[] {
  const fault = groupsFault(headers, name);
  if (fault) throw new MailError('invalid-newsgroup', fault);
  const groups = groupsIn(headers, name);
  return groups.length === 0 ? headers : setHeader(headers, name, formatGroups(groups));
}

async function articleHeaders(
  { headers, messageId }: Composition,
  { settings, identities }: BuildContext,
): Promise<readonly Header[]> {
  const kept = headers.filter(
    (header) => !MAIL_ONLY.test(header.name) && !headerMatches(settings.newsIgnoredHeaders, header),
  );
  const authors = mailboxesIn(getHeader(headers, 'From') ?? '');
  const authorBy = (pattern: string): Identity | undefined =>
    identities.find((identity) =>
      authors.some(({ address }) => isOwnAddress(address, [identity], pattern)),
    );
  const secret = (authorBy('') ?? authorBy(settings.ownAddressPattern))?.cancelSecret;
  if (!secret) return kept;
  const keyed = await withCancelKey(kept, secret);
  return settings.cancelLock ? withCancelLock(keyed, secret, messageId) : keyed;
}

function withNote(nodes: readonly MmlNode[], note: string): readonly MmlNode[] {
  if (note === '') return nodes;
  const [first] = nodes;
  return first?.kind === 'prose'
    ? nodes.with(0, { kind: 'prose', text: `${note}\n\n${first.text}` })
    : [{ kind: 'prose', text: `${note}\n` }, ...nodes];
}

function mailCopy(article: Composition, { settings }: BuildContext): Composition {
  const groups = groupsIn(article.headers);
  const kept = article.headers.filter(({ name }) => !NEWS_ONLY.test(name));
  const isAddressed = ['To', 'Cc'].some((name) => getHeader(kept, name));
  const note = settings.courtesyNote.trim().split('%s').join(groups.join(', '));
  return {
    ...article,
    headers: setHeader(
      isAddressed ? kept : [...kept, UNDISCLOSED],
      'Posted-To',
      formatGroups(groups),
    ),
    nodes: withNote(article.nodes, note),
  };
}

/** The article, for the gateway or as a file, and then a copy for its mail recipients. */
export async function buildArticle(
  written: Composition,
  recipients: readonly string[],
  context: BuildContext,
): Promise<BuiltMessage> {
  const route = newsRouteOf(context.settings);
  if (route.kind === 'none') throw new MailError('no-news-route', route.reason);
  const article = { ...written, headers: GROUP_HEADERS.reduce(withTidyGroups, written.headers) };
  const { from, messageId } = article;
  const headers = await articleHeaders(article, context);
  const { bytes, outline } = await writeMessage({ ...article, headers }, context);

  const gateway =
    route.kind === 'gateway' && (await asciiAddress('the news settings', route.address));
  const to = recipients.filter((address) => !gateway || !sameAddress(address, gateway));
  const copy = to.length > 0 && (await writeMessage(mailCopy(article, context), context));
  const copies = copy ? [{ from, to, bytes: copy.bytes }] : [];
  if (gateway) {
    return { submissions: [{ from, to: [gateway], bytes }, ...copies], messageId, outline };
  }
  const name = fileNameFor(getHeader(headers, 'Subject') ?? '', 'article');
  return { submissions: copies, messageId, outline, articleFile: { name, bytes } };
}
