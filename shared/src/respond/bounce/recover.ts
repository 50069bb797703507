import type { Header } from '../../draft/draft';
import { headerMatches } from '../../draft/header-kinds';
import { getHeader, isNamed, setHeader } from '../../draft/headers';
import { MailError } from '../../mail-error';
import { isMessageId } from '../../mime/id-field';
import type { Original } from '../../read/original';
import { readMessage } from '../../read/read-message';
import { keptConfidential, requireReadable } from '../confidential';
import { passingSender } from '../passing-sender';
import { reopen, withHeaders } from '../reopen';
import type { Response, ResponseContext } from '../response';
import { explainBounce } from './explain';
import { hasBody, returnedMessage } from './returned-message';

const MISSING = 'The original message is missing from this bounce. Look for it in Sent.';
const HEADERS_ONLY =
  'The bounce holds only the headers of the original message. Its text and files are missing.';
const CUT_SHORT =
  'The server returned only the start of the message. Check that nothing is missing.';
const SAYS_CUT_SHORT = /only the first\s+\d|(?:message|body) (?:has been |was |is )?truncated/i;

export function isBounce(original: Original): boolean {
  return explainBounce(original) !== undefined;
}

/** The message that a bounce returned, as a draft to correct and send again. */
export async function recover(bounce: Original, context: ResponseContext): Promise<Response> {
  const reasons = explainBounce(bounce)?.map(({ address, reason }) =>
    address ? `${address}: ${reason}` : reason,
  );
  if (!reasons) throw new MailError('not-a-bounce', 'This message is not a bounce.');
  const bytes = returnedMessage(bounce);
  if (!bytes) throw new MailError('missing-original', MISSING);

  const returned = await (context.read ?? readMessage)(bytes);
  const isWhole = hasBody(bytes);
  if (isWhole) requireReadable(returned);
  const keep = (header: Header): boolean =>
    !headerMatches(context.settings.bounceIgnoredHeaders, header) &&
    (!isNamed(header, 'Message-ID') || isMessageId(header.value));
  const response = reopen(
    isWhole ? returned : { ...returned, text: '', attachments: [] },
    keep,
    context,
  );
  const { headers } = response.draft;
  const from = getHeader(headers, 'From') ?? passingSender(bounce, context);
  const notes = reasons.concat(
    isWhole ? [...returned.warnings, ...response.notes] : HEADERS_ONLY,
    [bounce, returned].some(({ text }) => SAYS_CUT_SHORT.test(text)) ? CUT_SHORT : [],
  );
  const { draft } = withHeaders(response, setHeader(headers, 'From', from));
  return { ...response, draft: keptConfidential(draft, returned), notes };
}
