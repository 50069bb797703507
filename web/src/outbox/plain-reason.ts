import type { RecipientResult } from '@sealwax/shared/protocol/submission';

/** By the enhanced status code (RFC 3463) where there is one, else by the reply code or its words. */
const REASONS: readonly (readonly [RegExp, string])[] = [
  [
    /\b[45]\.1\.[12]\b|no such user|user unknown|unknown user|does not exist/i,
    'There is no such address. Check its spelling.',
  ],
  [/\b[45]\.1\.3\b|^501 /, 'The server cannot read this address.'],
  [/\b[45]\.2\.2\b|^552 |quota|mailbox (is )?full/i, 'Their mailbox is full.'],
  [/\b[45]\.5\.3\b|too many recipients/i, 'The server takes fewer recipients at a time.'],
  [/^4.*gr[ae]ylist/i, 'The server asks new senders to wait a few minutes.'],
  [/\b5\.7\.\d+\b|relay/i, 'The server’s rules do not let you write to this address.'],
  [/^4/, 'The server cannot take mail for them just now.'],
];

export function plainReason({ code, text }: RecipientResult): string {
  const reply = `${code} ${text}`;
  return (
    REASONS.find(([pattern]) => pattern.test(reply))?.[1] ??
    'The server does not take mail for this address.'
  );
}
