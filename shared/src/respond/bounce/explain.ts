import { onOneLine } from '../../address/mailbox';
import type { Original } from '../../read/original';
import { describedFailures, reportedFailures, type Failure } from './failures';
import { plainWords } from './plain-words';
import { isStatusReport, looksLikeBounce, ownParts } from './recognize';

const LONGEST_QUOTE = 400;

export interface BounceReason {
  /** Empty if the bounce does not say whom it is about. */
  readonly address: string;
  /** Such as `5.1.1` or `550`; empty if the server gave no code. */
  readonly status: string;
  /** Full sentences: the cause in plain words, then the server's own. */
  readonly reason: string;
}

function explain({ address, status, said, delayed }: Failure): BounceReason {
  const words = onOneLine(said).replace(/\s+/g, ' ').trim();
  const quote = words.length > LONGEST_QUOTE ? `${words.slice(0, LONGEST_QUOTE)}…` : words;
  const sentences = [
    delayed && 'Delivery is only delayed, and the server is still trying.',
    plainWords(status, words) ?? (!delayed && 'The message could not be delivered.'),
    quote && `The server said: “${quote}”`,
  ];
  return { address: onOneLine(address), status, reason: sentences.filter(Boolean).join(' ') };
}

/** Who did not get the message, and why. Undefined for anything that is not a bounce. */
export function explainBounce(original: Original): BounceReason[] | undefined {
  const report = ownParts(original.root).find(isStatusReport);
  if (!report && !looksLikeBounce(original)) return undefined;
  const reported = report && reportedFailures(report);
  if (!reported) return describedFailures(original).map(explain);
  const [only, another] = reported;
  if (!only) return undefined;
  if (only.said || another) return reported.map(explain);
  const { said = '', status = '' } = describedFailures(original)[0] ?? {};
  const isVague = /^$|\.0\.0$/.test(only.status) && status.includes('.');
  return [explain({ ...only, said, status: isVague ? status : only.status })];
}
