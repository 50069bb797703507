import { formatMailbox } from '../address/format';
import { mailboxesIn } from '../address/parse-list';
import type { Draft } from '../draft/draft';
import { getHeader, getHeaders, removeHeader, setHeader } from '../draft/headers';
import type { CheckContext, Finding } from './finding';

export function checkWideReply({ headers }: Draft, { settings }: CheckContext): Finding[] {
  if (!getHeader(headers, 'In-Reply-To') && !/^re:/i.test(getHeader(headers, 'Subject') ?? ''))
    return [];
  const all = ['To', 'Cc'].flatMap((name) => getHeaders(headers, name)).flatMap(mailboxesIn);
  const count = new Set(all.map(({ address }) => address.toLowerCase())).size;
  const [first] = all;
  if (!first || count <= settings.wideReplyLimit) return [];
  return [
    {
      check: 'wide-reply',
      severity: 'warning',
      message: `This reply goes to ${count} people.`,
      place: { kind: 'message' },
      atSendOnly: true,
      fix: {
        title: `Reply only to ${first.name || first.address}`,
        apply: (draft) => ({
          ...draft,
          headers: setHeader(removeHeader(draft.headers, 'Cc'), 'To', formatMailbox(first)),
        }),
      },
    },
  ];
}
