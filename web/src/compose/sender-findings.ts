import { formatMailbox } from '@sealwax/shared/address/format';
import { inspectAddress } from '@sealwax/shared/address/idna';
import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Finding } from '@sealwax/shared/checks/finding';
import type { Draft, Header } from '@sealwax/shared/draft/draft';
import { getHeaders, removeHeader, setHeader } from '@sealwax/shared/draft/headers';
import { isResend, senderHeader } from '@sealwax/shared/draft/kind';
import {
  foldCase,
  matchesAny,
  mayResendFrom,
  resendRefusal,
  senderRefusal,
  type SenderGrant,
} from '@sealwax/shared/protocol/sender-grant';
import { grantedSenders } from '../identities/granted-senders';
import { currentSession } from './open-draft.svelte';

const ERROR = { check: 'sender-policy', severity: 'error' } as const;

/** An address that cannot be read is the address check's to report. */
async function firstRefused(
  headers: readonly Header[],
  name: string,
  isAllowed: (address: string) => boolean,
): Promise<string | undefined> {
  for (const { address } of getHeaders(headers, name).flatMap(mailboxesIn)) {
    const inspection = await inspectAddress(address);
    if (inspection.kind === 'valid' && !isAllowed(foldCase(inspection.ascii))) return address;
  }
  return undefined;
}

function fixFor(draft: Draft, name: string): Finding['fix'] {
  const [own] = grantedSenders();
  if (name !== senderHeader(draft)) {
    return {
      title: `Remove ${name}`,
      apply: (now) => ({ ...now, headers: removeHeader(now.headers, name) }),
    };
  }
  return (
    own && {
      title: `Send as ${own.address}`,
      apply: (now) => ({ ...now, headers: setHeader(now.headers, name, formatMailbox(own)) }),
    }
  );
}

/** Says, before Send, what the relay's policy would refuse. */
export async function senderFindings(draft: Draft, grant: SenderGrant): Promise<Finding[]> {
  if (grant.from.includes('*')) return [];
  const findings: Finding[] = [];
  for (const name of ['From', 'Sender', 'Resent-From', 'Resent-Sender']) {
    const refused = await firstRefused(draft.headers, name, (own) => matchesAny(grant.from, own));
    if (!refused) continue;
    const message = senderRefusal(grant, refused);
    findings.push({ ...ERROR, message, place: { kind: 'header', name }, fix: fixFor(draft, name) });
  }
  const original = (isResend(draft) && currentSession()?.answers?.original.headers) || [];
  const author = await firstRefused(original, 'From', (from) => mayResendFrom(grant, from));
  if (author)
    findings.push({ ...ERROR, message: resendRefusal(author), place: { kind: 'message' } });
  return findings;
}
