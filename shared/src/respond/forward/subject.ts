import { mailboxesIn } from '../../address/parse-list';
import type { Header } from '../../draft/draft';
import { getHeader } from '../../draft/headers';
import type { Settings } from '../../settings/schema';

const FORWARD = 'fwd?|wg|tr|rv|enc|doorst|转发|轉寄|転送';
const FORWARDED = new RegExp(`^(?:${FORWARD}) ?[:：]`, 'i');
/** A prefix, or anything in brackets. */
const LEADING = new RegExp(
  `\\s*(?:(?:re|aw|sv|antw|odp|回复|${FORWARD})(?:\\[\\d*\\])? ?[:：]|\\[([^\\]]*)\\])`,
  'giy',
);

/** Drops the marks of earlier replies and forwards. A list's tag stays, an address or group goes. */
function washSubject(subject: string): string {
  return subject
    .replace(LEADING, (mark, bracketed?: string) =>
      bracketed === undefined || /@|^[a-z]+\.[a-z]\S*$/.test(bracketed) ? '' : mark,
    )
    .replace(/\(fwd\)/gi, '')
    .replace(/\s+/g, ' ')
    .trim();
}

function sourceOf(headers: readonly Header[], withAddress: boolean): string | undefined {
  const groups = getHeader(headers, 'Newsgroups');
  if (groups) return groups;
  const from = getHeader(headers, 'From');
  if (withAddress) return from;
  const [author] = mailboxesIn(from ?? '');
  if (!author) return from;
  return author.name || author.address;
}

export function forwardSubject(headers: readonly Header[], settings: Settings): string {
  const subject = getHeader(headers, 'Subject') ?? '';
  const mark = (text: string, step: string): string => {
    if (step === 'fwd') return FORWARDED.test(text) ? text : `Fwd: ${text}`;
    const source = step === 'unchanged' ? undefined : sourceOf(headers, step === 'author');
    return source ? `[${source}] ${text}` : text;
  };
  // A style's name lists its marks from left to right.
  return settings.forwardSubject
    .split('-')
    .reduceRight(mark, settings.washForwardSubject ? washSubject(subject) : subject)
    .trim();
}
