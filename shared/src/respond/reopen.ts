import { dateFault } from '../checks/header-syntax';
import { OPTION_HEADER_PREFIX, type Header } from '../draft/draft';
import { describesContent, SINGLE_HEADERS } from '../draft/header-kinds';
import { isNamed } from '../draft/headers';
import { secureLine } from '../mml/frame';
import type { Original } from '../read/original';
import { withoutGaps } from '../template/gap-marks';
import { attachmentsOf, carry, type Carried } from './forward/carried-files';
import { isOwnMessage } from './passing-sender';
import type { Response, ResponseContext } from './response';

/** What was true only of the old bytes, and what would let a stranger's message give us orders. */
const NEVER_REOPENED = new RegExp(
  `^(?:(?:${OPTION_HEADER_PREFIX}|resent-|arc-|cancel-|autocrypt).*|.*(?:dkim|domainkey)-signature|` +
    'authentication-results|received-spf|content-length|[fg]cc|control|also-control|supersedes)$',
  'i',
);

/** It would stop the send, so the time of sending takes its place. */
function isFaultyDate(header: Header): boolean {
  return isNamed(header, 'Date') && dateFault(header.value) !== undefined;
}

function withoutRepeats(headers: readonly Header[]): readonly Header[] {
  return SINGLE_HEADERS.reduce((all, name) => {
    const first = all.find((header) => isNamed(header, name));
    return all.filter((header) => header === first || !isNamed(header, name));
  }, headers);
}

/** A finished message as a draft again: its text, its files and the headers that `keep` accepts. */
export function reopen(
  original: Original,
  keep: (header: Header) => boolean,
  context: ResponseContext,
  { body, files, contents }: Carried = carry(original.text, attachmentsOf(original), context),
): Response {
  const headers = withoutRepeats(
    original.headers.filter(
      (header) =>
        !NEVER_REOPENED.test(header.name) &&
        !describesContent(header) &&
        !isFaultyDate(header) &&
        keep(header),
    ),
  );
  const { protection } = original;
  const wasSigned = protection !== undefined && protection.signatures.length > 0;
  const signsAgain = wasSigned && isOwnMessage(original, context);
  const secure = signsAgain ? secureLine({ method: protection.method, mode: 'sign' }) : '';
  const notes = wasSigned && !signsAgain ? ['The original’s signature does not carry over.'] : [];
  const plain = withoutGaps(body);
  if (plain !== body) notes.push('Text that looked like a template’s gap now has plain brackets.');
  return { draft: { headers, body: secure + plain, files }, contents, notes };
}

export function withHeaders(response: Response, headers: readonly Header[]): Response {
  return { ...response, draft: { ...response.draft, headers } };
}
