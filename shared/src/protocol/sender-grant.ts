import { splitAddress } from '../address/addr-spec';
import { isAscii } from '../address/mailbox';

/** Whose mail may be resent: nobody else's, that of people outside the team's domains, or anyone's. */
export type ResendRight = 'none' | 'outside' | 'any';

/**
 * What one user may send as. A pattern is `*`, or an address in lower case with its domain in ASCII.
 * It may have one `*` before the @, and its domain may start with `*.`.
 */
export interface SenderGrant {
  readonly from: readonly string[];
  /** Allowed as the envelope sender, besides those in `from`. */
  readonly envelopeFrom: readonly string[];
  readonly resend: ResendRight;
  readonly teamDomains: readonly string[];
  /** The servers that judge senders themselves, to which none of this applies. */
  readonly exemptServers: readonly string[];
}

/** Lower case, except that the Kelvin sign stays apart from k: they are two mailboxes. */
export function foldCase(text: string): string {
  return text.replace(/./gsu, (letter) =>
    isAscii(letter.toLowerCase()) === isAscii(letter) ? letter.toLowerCase() : letter,
  );
}

function fits(pattern: string, text: string): boolean {
  const [start = '', end] = pattern.split('*');
  if (end === undefined) return text === start;
  return text.length >= start.length + end.length && text.startsWith(start) && text.endsWith(end);
}

/** The address must be folded, with its domain in ASCII. */
export function matchesAny(patterns: readonly string[], address: string): boolean {
  const { local, domain } = splitAddress(address);
  return patterns.some((pattern) => {
    const wanted = splitAddress(pattern);
    return pattern === '*' || (fits(wanted.local, local) && fits(wanted.domain, domain));
  });
}

/** Readers cannot tell a resend from a forgery, so one in a colleague's name needs its own right. */
export function mayResendFrom(grant: SenderGrant, author: string): boolean {
  if (grant.resend === 'any' || matchesAny(grant.from, author)) return true;
  const domain = `.${splitAddress(author).domain}`;
  const isTeam = (own: string): boolean => domain.endsWith(`.${own}`) || `.${own}`.endsWith(domain);
  return grant.resend === 'outside' && !grant.teamDomains.some(isTeam);
}

const NAMED_PATTERNS = 5;

export function senderRefusal({ from }: SenderGrant, address: string): string {
  const named = from.slice(0, NAMED_PATTERNS).join(', ');
  const others = from.length - NAMED_PATTERNS;
  const advice = named
    ? `You may use ${named}${others > 0 ? ` and ${others} more` : ''}.`
    : 'The relay’s administrator has not given you an address yet.';
  return `You may not send as ${address}. ${advice}`;
}

export function resendRefusal(author: string): string {
  return `You may not resend mail from ${author}, since it would go out in their name. Forward it instead.`;
}
