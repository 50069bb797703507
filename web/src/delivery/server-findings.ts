import { parseAddressList } from '@sealwax/shared/address/parse-list';
import type { Finding } from '@sealwax/shared/checks/finding';
import { deliveryOf, withDelivery } from '@sealwax/shared/draft/delivery';
import type { Draft } from '@sealwax/shared/draft/draft';
import { isNamed } from '@sealwax/shared/draft/headers';
import { recipientHeaders } from '@sealwax/shared/draft/kind';
import { identityOf } from '@sealwax/shared/identity/own-address';
import type { DeliveryOptions } from '@sealwax/shared/protocol/delivery-options';
import type { ServerStatus } from '@sealwax/shared/protocol/status';
import { isGone } from '../outbox/server-choice';
import { relayStatus } from '../relay/status.svelte';
import { listIdentities } from '../storage/identities';
import { isTeams } from '../team/held';

const BARE_NAME = /^[\w+-]+(?:\.[\w+-]+)*$/;

function finding(severity: Finding['severity'], message: string, fix?: Finding['fix']): Finding {
  return { check: 'delivery', severity, message, place: { kind: 'message' }, fix };
}

function changing(title: string, change: DeliveryOptions): Finding['fix'] {
  return {
    title,
    apply: (draft) => withDelivery(draft, { ...deliveryOf(draft).options, ...change }),
  };
}

/** What the draft asks for that its server cannot give. */
export async function serverFindings(
  draft: Draft,
  { name, supports }: ServerStatus,
): Promise<Finding[]> {
  if (isGone(name, relayStatus())) {
    const advice = isTeams(identityOf(draft, await listIdentities().catch(() => [])) ?? {})
      ? 'Choose another sender, or ask your administrator to correct the team’s identity.'
      : 'Choose another for it in Identities.';
    return [
      finding('error', `This sender’s outgoing server, “${name}”, is not on the relay. ${advice}`),
    ];
  }
  const { options, fault } = deliveryOf(draft);
  const findings = fault ? [finding('error', `The header X-Sealwax-${fault}`)] : [];
  if (options.requireTls && supports && !supports.requireTls) {
    const message = 'Your mail server lacks REQUIRETLS, so it cannot promise TLS all the way.';
    findings.push(finding('error', message, changing('Do not require TLS', { requireTls: false })));
  }
  if (options.notify?.length && supports && !supports.dsn) {
    const message =
      'Your mail server offers no delivery notifications, so expect only the usual notice of a failure.';
    findings.push(
      finding(
        'warning',
        message,
        changing('Do not ask for them', { notify: undefined, returned: undefined }),
      ),
    );
  }
  return findings;
}

function completed(list: string, domain: string): string {
  return parseAddressList(list).reduceRight(
    (text, entry) =>
      entry.kind === 'invalid' && BARE_NAME.test(entry.text)
        ? `${text.slice(0, entry.from)}${entry.text}@${domain}${text.slice(entry.to)}`
        : text,
    list,
  );
}

/** Offers the server's domain for a recipient that has none, so that the header is whole too. */
export function withDomainFix(
  found: Finding,
  draft: Draft,
  { recipientDomain: domain }: ServerStatus,
): Finding {
  const { check, place, message } = found;
  if (!domain || check !== 'address' || place.kind !== 'header') return found;
  const isRecipient = recipientHeaders(draft).some((name) => name === place.name);
  if (!isRecipient || !BARE_NAME.test(/^“(.*?)”/.exec(message)?.[1] ?? '')) return found;
  const apply = (latest: Draft): Draft => ({
    ...latest,
    headers: latest.headers.map((header) =>
      isNamed(header, place.name) ? { ...header, value: completed(header.value, domain) } : header,
    ),
  });
  return { ...found, fix: { title: `Add @${domain}`, apply } };
}
