import type { Header } from '../../draft/draft';
import { getHeader } from '../../draft/headers';
import type { ResponseContext } from '../response';
import { copyWishOf, distinct, othersAmong, type Audience } from './audience';
import { replyAudience, wideAudience } from './mail-audience';

export function groupsUnder(headers: readonly Header[], name: string): string[] {
  return [...new Set(getHeader(headers, name)?.match(/[^\s,]+/g))];
}

/** RFC 5536 section 3.2.6. */
async function destinationOf(
  headers: readonly Header[],
  context: ResponseContext,
): Promise<Audience> {
  const policy = context.settings.followupTo;
  const newsgroups = groupsUnder(headers, 'Newsgroups');
  const asked = groupsUnder(headers, 'Followup-To');
  const unchanged = { to: [], newsgroups, notes: [] };
  const isSame = asked.toSorted().join() === newsgroups.toSorted().join();
  if (policy === 'ignore' || asked.length === 0 || isSame) return unchanged;

  const byMail = /^poster$/i.test(asked.join());
  const message = `The original’s Followup-To header asks for answers ${byMail ? 'by mail' : `in ${asked.join(', ')}`}.`;
  const obey =
    policy === 'use' ||
    (policy === 'unlessPoster' && !byMail) ||
    (await context.ask({
      title: 'Answer where the author asks?',
      message,
      yes: byMail ? 'Answer by mail' : 'Post there',
      no: 'Post to the original groups',
    }));
  if (!obey) return unchanged;
  if (!byMail) return { to: [], newsgroups: asked, notes: [message] };
  const { to, notes } = replyAudience(headers, context);
  return { to, notes: [message, ...notes] };
}

/** To follow up on mail is to answer everyone. */
export async function followUpAudience(
  headers: readonly Header[],
  context: ResponseContext,
): Promise<Audience> {
  if (groupsUnder(headers, 'Newsgroups').length === 0) return wideAudience(headers, context);
  const destination = await destinationOf(headers, context);
  const wish = copyWishOf(headers);
  const cc = distinct(othersAmong(wish.copies, context), destination.to);
  // RFC 5536 section 3.2.4: “world” is the default, and should not be written.
  const distribution = groupsUnder(headers, 'Distribution').filter(
    (name) => !/^world$/i.test(name),
  );
  return {
    ...destination,
    cc,
    distribution: distribution.join(','),
    notes: destination.notes.concat(cc.length > 0 ? wish.notes : []),
  };
}
