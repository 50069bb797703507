import type { Mailbox } from '../../address/mailbox';
import type { Header } from '../../draft/draft';
import { getHeader, getHeaders } from '../../draft/headers';
import { MailError } from '../../mail-error';
import { matchesPattern } from '../../settings/setting';
import { draftFromMailto } from '../mailto';
import type { ResponseContext } from '../response';
import {
  authorOf,
  copyWishOf,
  distinct,
  mailboxesUnder,
  nameAddresses,
  othersAmong,
  type Audience,
} from './audience';

function isOwnMessage(headers: readonly Header[], context: ResponseContext): boolean {
  const from = mailboxesUnder(headers, 'From');
  return from.length > 0 && othersAmong(from, context).length === 0;
}

export function replyAudience(headers: readonly Header[], context: ResponseContext): Audience {
  const author = authorOf(headers);
  const to = othersAmong(author.to, context);
  if (to.length > 0) return { ...author, to };
  if (!isOwnMessage(headers, context)) return author;
  const recipients = ['To', 'Cc']
    .map((name) => othersAmong(mailboxesUnder(headers, name), context))
    .find(({ length }) => length > 0);
  if (recipients)
    return { to: recipients, notes: ['You wrote the original, so this goes to its recipients.'] };
  const bcc = othersAmong(mailboxesUnder(headers, 'Bcc'), context);
  if (bcc.length > 0)
    return { to: [], bcc, notes: ['You wrote the original, so this goes to its Bcc recipients.'] };
  const isNoteToSelf = mailboxesUnder(headers, 'To', 'Cc', 'Bcc').length > 0;
  return isNoteToSelf ? author : { to: [], notes: [] };
}

/** Undefined if there is no Mail-Followup-To, or it is not to be obeyed. */
async function requestedAudience(
  headers: readonly Header[],
  context: ResponseContext,
): Promise<Audience | undefined> {
  const policy = context.settings.mailFollowupTo;
  const to = othersAmong(mailboxesUnder(headers, 'Mail-Followup-To'), context);
  if (to.length === 0 || policy === 'ignore') return undefined;
  const message = `The original’s Mail-Followup-To header asks for answers at ${nameAddresses(to)}.`;
  const obey =
    policy === 'use' ||
    (await context.ask({
      title: 'Reply where the author asks?',
      message,
      yes: 'Reply there',
      no: 'Reply to everyone',
    }));
  return obey ? { to, notes: [message] } : undefined;
}

/** Pipermail and its like strip every header that names the list. */
function unnamedListNotes(headers: readonly Header[]): string[] {
  const namesAnyone = ['To', 'Cc', 'Bcc', 'Newsgroups'].some((name) => getHeader(headers, name));
  if (namesAnyone) return [];
  const advice = listAddressOf(headers)
    ? 'Use Reply to list to reach the list.'
    : 'If it is from a list’s archive, the archive does not name the list: add its address to Cc.';
  return [`The original names no recipients. ${advice}`];
}

function everyone(headers: readonly Header[]): Audience {
  const author = authorOf(headers);
  const { never, copies, notes } = copyWishOf(headers);
  const recipients = mailboxesUnder(headers, 'To', 'Cc');
  return never
    ? { to: distinct(recipients, mailboxesUnder(headers, 'From')), notes }
    : {
        to: author.to.concat(recipients, copies),
        notes: author.notes.concat(notes, unnamedListNotes(headers)),
      };
}

export async function wideAudience(
  headers: readonly Header[],
  context: ResponseContext,
): Promise<Audience> {
  const { neverReplyTo, confirmWideReply } = context.settings;
  const audience = (await requestedAudience(headers, context)) ?? everyone(headers);
  const others = othersAmong(audience.to, context);
  const to = others.filter(({ address }) => !matchesPattern(neverReplyTo, address));
  if (to.length === 0) return replyAudience(headers, context);
  const wanted =
    !confirmWideReply ||
    to.length === 1 ||
    (await context.ask({
      title: `Reply to ${to.length} addresses?`,
      message: `This would go to ${nameAddresses(to)}.`,
      yes: 'Reply to all',
      no: 'Reply to the author only',
    }));
  if (!wanted) return replyAudience(headers, context);
  const left = distinct(others, to);
  const notes = audience.notes.concat(
    left.length > 0 ? [`Left out by your settings: ${nameAddresses(left)}.`] : [],
  );
  // With the author gone, nobody is more the addressee than the rest.
  return copyWishOf(headers).never ? { to, notes } : { to: to.slice(0, 1), cc: to.slice(1), notes };
}

/** RFC 2369 section 3.4. Only the address of the first mailto link is taken, none of its fields. */
export function listAddressOf(headers: readonly Header[]): Mailbox | undefined {
  const value = getHeaders(headers, 'List-Post').join(',').replace(/\s/g, '');
  const link = /(?:^|<)(mailto:[^<>?]+)/i.exec(value)?.[1];
  return mailboxesUnder(link ? draftFromMailto(link).draft.headers : [], 'To')[0];
}

export function listAudience(headers: readonly Header[]): Audience {
  const list = listAddressOf(headers);
  if (list)
    return { to: [list], notes: [`This goes to the list only, at ${list.address} (List-Post).`] };
  throw new MailError(
    'no-list',
    getHeader(headers, 'List-Post') === undefined
      ? 'This message names no mailing list: it has no List-Post header. Use Reply all.'
      : 'This list takes no posts by mail: its List-Post header gives no address.',
  );
}
