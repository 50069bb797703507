const NO_MAILBOX = 'There is no such mailbox.';
const NO_DOMAIN = 'The address’s domain does not exist or takes no mail.';
const DISABLED = 'The mailbox is closed or suspended.';
const FULL = 'The mailbox is full.';
const TOO_LARGE = 'The message is too large.';
const UNREACHABLE = 'The recipient’s server could not be reached.';
const UNPROVEN = 'The server could not confirm that the message came from your domain.';
const POLICY = 'The server’s rules or spam filter refused the message.';

/** RFC 3463 and RFC 7372, by subject and detail. */
const BY_STATUS: readonly (readonly [RegExp, string])[] = [
  [/^1\.1$/, NO_MAILBOX],
  [/^(?:1\.2|4\.4)$/, NO_DOMAIN],
  // RFC 7505 means the second, and Exchange the first.
  [/^1\.10$/, 'There is no such mailbox, or its domain takes no mail.'],
  [/^1\.3$/, 'The address is not well formed.'],
  [/^1\.6$/, 'The mailbox has moved.'],
  [/^1\.[78]$/, 'The server did not accept your own address.'],
  [/^2\.1$/, DISABLED],
  [/^2\.2$/, FULL],
  [/^(?:2\.3|3\.4)$/, TOO_LARGE],
  [/^4\.6$/, 'The message went round in a loop.'],
  [/^4\.[237]$/, UNREACHABLE],
  [/^6\./, 'The server could not take the message’s content.'],
  [/^7\.2[0-7]$/, UNPROVEN],
  [/^7\./, POLICY],
];

const BY_WORDING: readonly (readonly [RegExp, string])[] = [
  [/mailbox (?:is )?full|over ?quota|quota exceeded|mailbox exceeded/i, FULL],
  [/size limit|too (?:large|big)/i, TOO_LARGE],
  [/(?:host|domain) (?:name )?(?:not found|unknown)|unrouteable/i, NO_DOMAIN],
  [
    /unknown (?:user|recipient)|user unknown|no such (?:user|mailbox)|invalid (?:user|recipient|address)/i,
    NO_MAILBOX,
  ],
  [/account (?:is |has been )?(?:disabled|suspended)/i, DISABLED],
  [/(?:account|user|mailbox) .{0,40}does not exist|doesn't have an? \S+ account/i, NO_MAILBOX],
  [/not a member/i, 'Only members can write to this list.'],
  [/timed out|connection refused/i, UNREACHABLE],
  [/\b(?:dmarc|spf|dkim)\b/i, UNPROVEN],
  [/\bspam\b|blocked|b(?:lack|lock) ?list/i, POLICY],
];

/** A status that names a cause decides. Many servers only ever say 5.0.0. */
export function plainWords(status: string, said: string): string | undefined {
  const detail = /^\d\.(.*)/.exec(status)?.[1] ?? '';
  const match =
    BY_STATUS.find(([pattern]) => pattern.test(detail)) ??
    BY_WORDING.find(([pattern]) => pattern.test(said));
  return match?.[1];
}
