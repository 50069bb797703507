import { mailboxesIn } from '../address/parse-list';
import { sameAddress } from '../address/mailbox';
import type { Draft } from '../draft/draft';
import { getHeader } from '../draft/headers';
import { getOption } from '../draft/options';
import { splitBody } from '../mml/frame';

/**
 * The line by which `git am` credits a patch's author, or '' if the sender is the author. It is
 * made when the message is built, since From may change until then.
 */
export function authorLine(draft: Draft): string {
  const [author] = mailboxesIn(getOption(draft, 'Author') ?? '');
  if (!author || splitBody(draft.body).text.startsWith('From: ')) return '';
  const [sender] = mailboxesIn(getHeader(draft.headers, 'From') ?? '');
  if (sender?.name === author.name && sameAddress(sender.address, author.address)) return '';
  return `From: ${`${author.name} <${author.address}>`.trim()}\n\n`;
}
